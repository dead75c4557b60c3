/** Reads the spreadsheets that managers have. It asks where one is ambiguous, and says what it left out. */
@NullMarked
package org.roulement.importing;

import org.jspecify.annotations.NullMarked;
