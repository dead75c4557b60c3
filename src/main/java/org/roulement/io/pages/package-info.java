/** Paper: pages described as plain marks, written as PDF. The preview shows that same PDF. */
@NullMarked
package org.roulement.io.pages;

import org.jspecify.annotations.NullMarked;
