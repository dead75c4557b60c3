/** The one answer to what a person does on a date, which the grid, the law, the accounts and paper all read. */
@NullMarked
package org.roulement.core.day;

import org.jspecify.annotations.NullMarked;
