/** The month view, its adapting to leave, and its printing. */
@NullMarked
package org.roulement.planning.ui;

import org.jspecify.annotations.NullMarked;
