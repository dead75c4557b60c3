package org.roulement.tasks;

import java.util.Collection;
import java.util.List;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;

/** Limits that some people share, under a name. They replace the unit's, and a person's own replace them. */
public record TaskContract(String name, IntSettings<TaskTerm> terms, List<PersonId> people) {
    public TaskContract {
        people = List.copyOf(people);
    }

    TaskContract without(Collection<PersonId> others) {
        return new TaskContract(name, terms, Lists.without(people, others::contains));
    }
}
