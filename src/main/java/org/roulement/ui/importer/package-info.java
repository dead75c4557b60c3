/** The wizard that imports a spreadsheet. */
@NullMarked
package org.roulement.ui.importer;

import org.jspecify.annotations.NullMarked;
