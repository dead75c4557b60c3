/** The guide through a new unit. */
@NullMarked
package org.roulement.setup.ui.guide;

import org.jspecify.annotations.NullMarked;
