/** The shifts, and how many people each needs. */
@NullMarked
package org.roulement.ui.needs;

import org.jspecify.annotations.NullMarked;
