/** Cycles as integer flows through an automaton, whose size does not depend on the number of weeks. */
@NullMarked
package org.roulement.engine.flow;

import org.jspecify.annotations.NullMarked;
