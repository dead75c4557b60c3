/** Leave and other absences. */
@NullMarked
package org.roulement.ui.leave;

import org.jspecify.annotations.NullMarked;
