/** The best row for one person, as a shortest path through all the rows that their rules allow. */
@NullMarked
package org.roulement.engine.rows;

import org.jspecify.annotations.NullMarked;
