/** The window: its frame, its menus, and the opening of units. Each feature brings its own screens. */
@NullMarked
package org.roulement.shell.ui;

import org.jspecify.annotations.NullMarked;
