/** The command that imports a spreadsheet. */
@NullMarked
package org.roulement.importing.cli;

import org.jspecify.annotations.NullMarked;
