/** What a kind of rule is, and what it is given to lower itself to primitives. */
@NullMarked
package org.roulement.core.rules.kind;

import org.jspecify.annotations.NullMarked;
