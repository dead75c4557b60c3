/**
 * The grid that cycles and plannings share. It is drawn on a canvas; its geometry, selection and typing are plain
 * classes.
 */
@NullMarked
package org.roulement.shell.ui.grid;

import org.jspecify.annotations.NullMarked;
