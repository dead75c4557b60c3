/** The unit as JSON. Each stored thing is described once, for reading and for writing. */
@NullMarked
package org.roulement.io.json;

import org.jspecify.annotations.NullMarked;
