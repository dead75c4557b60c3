package org.roulement.tasks.search;

import java.util.List;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.Task;

/**
 * A few people who can do a period's tasks.
 *
 * @param unit with the tasks in their hands
 * @param bound the most of those tasks that run at once
 * @param left the tasks that even the whole team leaves open
 */
public record Crew(Unit unit, List<PersonId> people, int bound, List<Task> left) {}
