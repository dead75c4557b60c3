/** The screen for posts and training. */
@NullMarked
package org.roulement.ui.training;

import org.jspecify.annotations.NullMarked;
