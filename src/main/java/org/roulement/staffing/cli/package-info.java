/** The commands that design shifts and size a team. */
@NullMarked
package org.roulement.staffing.cli;

import org.jspecify.annotations.NullMarked;
