/** The Tasks screen. */
@NullMarked
package org.roulement.ui.tasks;

import org.jspecify.annotations.NullMarked;
