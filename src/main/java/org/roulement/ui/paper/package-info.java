/** Previewing, printing and exporting. */
@NullMarked
package org.roulement.ui.paper;

import org.jspecify.annotations.NullMarked;
