/**
 * The few forms that every rule is lowered to. A row is one person's days as a {@code byte[]} of code numbers, and a
 * set of codes is the bits of a {@code long}. Judging a row allocates nothing.
 */
@NullMarked
package org.roulement.core.rules.primitive;

import org.jspecify.annotations.NullMarked;
