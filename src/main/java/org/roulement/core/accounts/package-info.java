/** Hours and days owed and taken. Every figure is a sum of dated entries, so any of them can be opened. */
@NullMarked
package org.roulement.core.accounts;

import org.jspecify.annotations.NullMarked;
