/** The shifts, and how many people each needs. */
@NullMarked
package org.roulement.setup.ui.needs;

import org.jspecify.annotations.NullMarked;
