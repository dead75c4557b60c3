/** Plannings as workbooks, calendars and CSV for people. */
@NullMarked
package org.roulement.export;

import org.jspecify.annotations.NullMarked;
