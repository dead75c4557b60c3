/** Everything that the product says, in French and English. */
@NullMarked
package org.roulement.io.text;

import org.jspecify.annotations.NullMarked;
