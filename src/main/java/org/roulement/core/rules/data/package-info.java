/** Rules as the manager wrote them. What they mean is the business of the catalogue. */
@NullMarked
package org.roulement.core.rules.data;

import org.jspecify.annotations.NullMarked;
