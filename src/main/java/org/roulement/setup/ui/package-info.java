/** The guide through a new unit. */
@NullMarked
package org.roulement.setup.ui;

import org.jspecify.annotations.NullMarked;
