/**
 * What the solvers share of CP-SAT: a formula that folds constants, the primitives' encoding, and goals solved in turn.
 */
@NullMarked
package org.roulement.engine.sat;

import org.jspecify.annotations.NullMarked;
