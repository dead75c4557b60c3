/** Public holidays. */
@NullMarked
package org.roulement.core.calendar;

import org.jspecify.annotations.NullMarked;
