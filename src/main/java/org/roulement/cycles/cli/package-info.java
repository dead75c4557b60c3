/** The command that designs cycles. */
@NullMarked
package org.roulement.cycles.cli;

import org.jspecify.annotations.NullMarked;
