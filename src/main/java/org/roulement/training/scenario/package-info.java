/** What might happen to a team and its posts, and the training plans that follow, side by side. */
@NullMarked
package org.roulement.training.scenario;

import org.jspecify.annotations.NullMarked;
