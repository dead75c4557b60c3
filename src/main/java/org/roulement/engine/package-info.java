/** What every solver has in common: it takes an immutable request, proposes, can be stopped, and changes nothing. */
@NullMarked
package org.roulement.engine;

import org.jspecify.annotations.NullMarked;
