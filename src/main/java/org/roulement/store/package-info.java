/** A unit in one SQLite file. */
@NullMarked
package org.roulement.store;

import org.jspecify.annotations.NullMarked;
