/** The use cases, which the window and the command line both call. */
@NullMarked
package org.roulement.app;

import org.jspecify.annotations.NullMarked;
