/** People: their contracts, their skills and their seats on cycles. */
@NullMarked
package org.roulement.core.team;

import org.jspecify.annotations.NullMarked;
