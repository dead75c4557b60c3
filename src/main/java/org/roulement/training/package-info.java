/** Posts, the levels that people have on them, and the plan that raises those levels. */
@NullMarked
package org.roulement.training;

import org.jspecify.annotations.NullMarked;
