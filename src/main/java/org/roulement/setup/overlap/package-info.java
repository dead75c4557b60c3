/** Finds the rules that a new one repeats or contradicts. */
@NullMarked
package org.roulement.setup.overlap;

import org.jspecify.annotations.NullMarked;
