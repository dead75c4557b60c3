/** Pasting requests, and entering a swap. */
@NullMarked
package org.roulement.requests.ui;

import org.jspecify.annotations.NullMarked;
