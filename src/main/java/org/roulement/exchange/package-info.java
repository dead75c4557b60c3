/** The formats that other programs read and write: the unit as JSON, and the planning CSV. */
@NullMarked
package org.roulement.exchange;

import org.jspecify.annotations.NullMarked;
