/** The manual, on screen. */
@NullMarked
package org.roulement.shell.ui.manual;

import org.jspecify.annotations.NullMarked;
