/** Finds the tables of days on a sheet, and who does what in them. It knows no unit and asks nothing. */
@NullMarked
package org.roulement.importing.layout;

import org.jspecify.annotations.NullMarked;
