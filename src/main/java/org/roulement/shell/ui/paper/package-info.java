/** Previewing and printing. */
@NullMarked
package org.roulement.shell.ui.paper;

import org.jspecify.annotations.NullMarked;
