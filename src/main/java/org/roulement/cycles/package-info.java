/** Designing cycles: their edits, templates, words and pages. */
@NullMarked
package org.roulement.cycles;

import org.jspecify.annotations.NullMarked;
