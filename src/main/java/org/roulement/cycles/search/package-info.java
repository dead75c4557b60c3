/** The cycle generator. */
@NullMarked
package org.roulement.cycles.search;

import org.jspecify.annotations.NullMarked;
