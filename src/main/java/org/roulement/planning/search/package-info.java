/** The relaxation: a planning adapted to absences, holidays and dated needs. */
@NullMarked
package org.roulement.planning.search;

import org.jspecify.annotations.NullMarked;
