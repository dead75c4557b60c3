/** Gives tasks at fixed times to people, and finds how few people could do them. */
@NullMarked
package org.roulement.solver.tasks;

import org.jspecify.annotations.NullMarked;
