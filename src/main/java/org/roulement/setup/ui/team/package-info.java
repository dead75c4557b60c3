/** The people of the unit. */
@NullMarked
package org.roulement.setup.ui.team;

import org.jspecify.annotations.NullMarked;
