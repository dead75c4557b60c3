/** Spreadsheet files as grids of text, and the words, dates and times that people write in cells. */
@NullMarked
package org.roulement.importing.sheet;

import org.jspecify.annotations.NullMarked;
