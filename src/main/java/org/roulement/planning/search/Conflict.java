package org.roulement.planning.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.Provision;

/**
 * Binding rules that are proved not to hold together, given the days that may not change.
 *
 * @param person whose rules they are; null when it takes the whole team to show it
 */
public record Conflict(@Nullable PersonId person, List<Provision> rules) {}
