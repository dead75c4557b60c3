/** The unit as it stands this morning. */
@NullMarked
package org.roulement.today;

import org.jspecify.annotations.NullMarked;
