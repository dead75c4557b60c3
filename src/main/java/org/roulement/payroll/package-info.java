/** Each person's accounts, in words and for payroll. */
@NullMarked
package org.roulement.payroll;

import org.jspecify.annotations.NullMarked;
