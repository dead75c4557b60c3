/** The Today screen. */
@NullMarked
package org.roulement.today.ui;

import org.jspecify.annotations.NullMarked;
