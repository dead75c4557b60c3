/** The screen for posts and training. */
@NullMarked
package org.roulement.training.ui;

import org.jspecify.annotations.NullMarked;
