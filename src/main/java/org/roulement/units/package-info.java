/** Several units at once. The others are only ever read. */
@NullMarked
package org.roulement.units;

import org.jspecify.annotations.NullMarked;
