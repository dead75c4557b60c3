/** The Tasks screen. */
@NullMarked
package org.roulement.tasks.ui;

import org.jspecify.annotations.NullMarked;
