package org.roulement.solver.tasks;

import java.util.List;
import org.roulement.model.PersonId;
import org.roulement.model.Task;
import org.roulement.model.Unit;

/**
 * A few people who can do a period's tasks.
 *
 * @param unit with the tasks in their hands
 * @param bound the most of those tasks that run at once
 * @param left the tasks that even the whole team leaves open
 */
public record Crew(Unit unit, List<PersonId> people, int bound, List<Task> left) {}
