/** The month view, its adapting to leave, and its printing. */
@NullMarked
package org.roulement.ui.planning;

import org.jspecify.annotations.NullMarked;
