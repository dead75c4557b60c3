/** An edit as a difference, which can be told and taken back alone. */
@NullMarked
package org.roulement.io.history;

import org.jspecify.annotations.NullMarked;
