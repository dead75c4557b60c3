/** The Leave screen, and the form of an absence. */
@NullMarked
package org.roulement.leave.ui;

import org.jspecify.annotations.NullMarked;
