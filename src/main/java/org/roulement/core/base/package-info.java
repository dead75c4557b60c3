/** Small values that everything else is made of: dates, codes, ids, and refusals of bad input. */
@NullMarked
package org.roulement.core.base;

import org.jspecify.annotations.NullMarked;
