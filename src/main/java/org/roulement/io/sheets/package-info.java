/** Tables as CSV and as workbooks. */
@NullMarked
package org.roulement.io.sheets;

import org.jspecify.annotations.NullMarked;
