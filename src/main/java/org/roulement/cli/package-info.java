/** The command line: a thin class for each command. */
@NullMarked
package org.roulement.cli;

import org.jspecify.annotations.NullMarked;
