/** What a unit is, as immutable records, and how its cycles unroll into a planning. Depends on the JDK alone. */
@NullMarked
package org.roulement.model;

import org.jspecify.annotations.NullMarked;
