/** The team that some needs take: by the sums, and by the cycle generator. */
@NullMarked
package org.roulement.staffing.team;

import org.jspecify.annotations.NullMarked;
