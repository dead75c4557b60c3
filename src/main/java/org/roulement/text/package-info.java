/** Everything that the product says, in French and English. Nothing below this package holds a sentence. */
@NullMarked
package org.roulement.text;

import org.jspecify.annotations.NullMarked;
