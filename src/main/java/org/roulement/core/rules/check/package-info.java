/** The checker, which needs no solver and has the last word on every cycle and planning. */
@NullMarked
package org.roulement.core.rules.check;

import org.jspecify.annotations.NullMarked;
