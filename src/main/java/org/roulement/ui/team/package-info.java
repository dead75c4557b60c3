/** The people of the unit. */
@NullMarked
package org.roulement.ui.team;

import org.jspecify.annotations.NullMarked;
