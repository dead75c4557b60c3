/** The command line's frame. Each feature brings its own commands. */
@NullMarked
package org.roulement.shell.cli;

import org.jspecify.annotations.NullMarked;
