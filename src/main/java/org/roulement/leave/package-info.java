/** Leave and other absences. */
@NullMarked
package org.roulement.leave;

import org.jspecify.annotations.NullMarked;
