/** Days and codes as numbers, so that one rule can be read on a cycle and on a planning alike. */
@NullMarked
package org.roulement.core.rules.time;

import org.jspecify.annotations.NullMarked;
