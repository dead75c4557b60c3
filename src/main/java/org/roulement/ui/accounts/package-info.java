/** Each person's hours and days, and the days behind each figure. */
@NullMarked
package org.roulement.ui.accounts;

import org.jspecify.annotations.NullMarked;
