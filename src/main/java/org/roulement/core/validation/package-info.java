/** Refuses a unit that makes no sense, whether it comes from a file or from an edit. Places are paths in its JSON. */
@NullMarked
package org.roulement.core.validation;

import org.jspecify.annotations.NullMarked;
