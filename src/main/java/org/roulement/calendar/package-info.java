/** Public holidays. */
@NullMarked
package org.roulement.calendar;

import org.jspecify.annotations.NullMarked;
