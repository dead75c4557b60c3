/** The cycle generator. */
@NullMarked
package org.roulement.solver.cycle;

import org.jspecify.annotations.NullMarked;
