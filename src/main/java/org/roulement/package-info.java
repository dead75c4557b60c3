/** The entry point, which wires the command line to the window. */
@NullMarked
package org.roulement;

import org.jspecify.annotations.NullMarked;
