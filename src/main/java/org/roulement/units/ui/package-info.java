/** The page that shows several units. */
@NullMarked
package org.roulement.units.ui;

import org.jspecify.annotations.NullMarked;
