/** Shift design by linear programming, and team sizing by the cycle generator. */
@NullMarked
package org.roulement.staffing.search;

import org.jspecify.annotations.NullMarked;
