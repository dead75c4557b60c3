/** The command that plans training. */
@NullMarked
package org.roulement.training.cli;

import org.jspecify.annotations.NullMarked;
