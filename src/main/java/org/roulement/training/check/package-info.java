/** The posts of a unit, day by day: who is where, at what level, and what is amiss. It needs no solver. */
@NullMarked
package org.roulement.training.check;

import org.jspecify.annotations.NullMarked;
