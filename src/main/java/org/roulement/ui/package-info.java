/** The window: its frame, its menus, and the opening of units. Each screen has a package of its own. */
@NullMarked
package org.roulement.ui;

import org.jspecify.annotations.NullMarked;
