/** From a workload to shifts, and from shifts to the size of a team. */
@NullMarked
package org.roulement.solver.staffing;

import org.jspecify.annotations.NullMarked;
