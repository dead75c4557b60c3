/** Public benchmark formats, translated to units. Nothing is solved here. */
@NullMarked
package org.roulement.benchmark;

import org.jspecify.annotations.NullMarked;
