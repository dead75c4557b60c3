/** The open unit with its history, and what a feature hands to the window and the command line. */
@NullMarked
package org.roulement.shell;

import org.jspecify.annotations.NullMarked;
