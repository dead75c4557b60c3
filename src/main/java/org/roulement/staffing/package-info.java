/** From a workload to shifts, and from shifts to the size of a team. */
@NullMarked
package org.roulement.staffing;

import org.jspecify.annotations.NullMarked;
