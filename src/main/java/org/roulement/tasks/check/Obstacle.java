package org.roulement.tasks.check;

import org.jspecify.annotations.Nullable;
import org.roulement.core.rules.Source;

/**
 * What keeps someone from a task.
 *
 * @param source the article or the rule, if it is one
 */
public record Obstacle(Fault fault, @Nullable Source source) {}
