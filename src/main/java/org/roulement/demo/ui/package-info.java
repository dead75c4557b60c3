/** The demo and the examples in the window. */
@NullMarked
package org.roulement.demo.ui;

import org.jspecify.annotations.NullMarked;
