/** The command that gives out tasks. */
@NullMarked
package org.roulement.tasks.cli;

import org.jspecify.annotations.NullMarked;
