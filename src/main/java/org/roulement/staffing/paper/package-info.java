/** Workloads, designs and teams on paper. */
@NullMarked
package org.roulement.staffing.paper;

import org.jspecify.annotations.NullMarked;
