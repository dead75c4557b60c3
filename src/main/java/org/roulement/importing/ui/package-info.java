/** The wizard that imports a spreadsheet. */
@NullMarked
package org.roulement.importing.ui;

import org.jspecify.annotations.NullMarked;
