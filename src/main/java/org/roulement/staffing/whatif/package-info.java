/** Other ways of working, kept beside the unit and weighed against it. */
@NullMarked
package org.roulement.staffing.whatif;

import org.jspecify.annotations.NullMarked;
