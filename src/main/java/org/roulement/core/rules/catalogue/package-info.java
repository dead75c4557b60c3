/** The kinds of rule, one to a file. */
@NullMarked
package org.roulement.core.rules.catalogue;

import org.jspecify.annotations.NullMarked;
