/** A unit in one SQLite file. */
@NullMarked
package org.roulement.io.store;

import org.jspecify.annotations.NullMarked;
