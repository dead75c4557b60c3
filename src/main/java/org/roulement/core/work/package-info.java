/** What there is to work: shifts, rests, on-call, cycles and needs. */
@NullMarked
package org.roulement.core.work;

import org.jspecify.annotations.NullMarked;
