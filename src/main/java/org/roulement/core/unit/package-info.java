/** The unit: everything that a manager has entered, as one immutable value. */
@NullMarked
package org.roulement.core.unit;

import org.jspecify.annotations.NullMarked;
