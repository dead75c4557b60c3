/** The people needed through the week, and what that comes from. */
@NullMarked
package org.roulement.staffing.workload;

import org.jspecify.annotations.NullMarked;
