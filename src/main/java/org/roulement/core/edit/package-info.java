/** The edits that several features share. Each is a function from a unit to a unit. */
@NullMarked
package org.roulement.core.edit;

import org.jspecify.annotations.NullMarked;
