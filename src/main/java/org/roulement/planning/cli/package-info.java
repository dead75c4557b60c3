/** The commands that adapt, check and export a planning. */
@NullMarked
package org.roulement.planning.cli;

import org.jspecify.annotations.NullMarked;
