/** The manual that the window shows: the pages of docs/, by section. */
@NullMarked
package org.roulement.shell.manual;

import org.jspecify.annotations.NullMarked;
