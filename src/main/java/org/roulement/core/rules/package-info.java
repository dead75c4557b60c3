/** The rules that apply in a unit, lowered for a cycle or for a period, as the checker and the solvers share them. */
@NullMarked
package org.roulement.core.rules;

import org.jspecify.annotations.NullMarked;
