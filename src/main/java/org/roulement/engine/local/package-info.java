/** What local searches share: primitives priced and kept up to date as single days change. */
@NullMarked
package org.roulement.engine.local;

import org.jspecify.annotations.NullMarked;
