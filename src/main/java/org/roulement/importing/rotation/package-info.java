/** Recovers the rotations that rows of days follow. */
@NullMarked
package org.roulement.importing.rotation;

import org.jspecify.annotations.NullMarked;
