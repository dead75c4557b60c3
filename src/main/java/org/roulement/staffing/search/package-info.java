/** Shift design by linear programming and annealing. */
@NullMarked
package org.roulement.staffing.search;

import org.jspecify.annotations.NullMarked;
