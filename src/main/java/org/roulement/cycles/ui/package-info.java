/** The cycle designer. */
@NullMarked
package org.roulement.cycles.ui;

import org.jspecify.annotations.NullMarked;
