/** Each person's hours and days, and the days behind each figure. */
@NullMarked
package org.roulement.payroll.ui;

import org.jspecify.annotations.NullMarked;
