/** The relaxation: a planning adapted to absences, holidays and dated needs. */
@NullMarked
package org.roulement.solver.planning;

import org.jspecify.annotations.NullMarked;
