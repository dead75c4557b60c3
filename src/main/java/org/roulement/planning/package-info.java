/** Each person's month: seeing it, adapting it to leave, publishing and printing it. */
@NullMarked
package org.roulement.planning;

import org.jspecify.annotations.NullMarked;
