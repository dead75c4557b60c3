/** The steps of the Needs screen that design shifts and size a team. */
@NullMarked
package org.roulement.staffing.ui;

import org.jspecify.annotations.NullMarked;
