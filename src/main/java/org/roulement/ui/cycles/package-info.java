/** The cycle designer. */
@NullMarked
package org.roulement.ui.cycles;

import org.jspecify.annotations.NullMarked;
