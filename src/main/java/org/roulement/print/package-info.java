/** Paper: pages described as plain marks, written as PDF. The preview shows that same PDF. */
@NullMarked
package org.roulement.print;

import org.jspecify.annotations.NullMarked;
