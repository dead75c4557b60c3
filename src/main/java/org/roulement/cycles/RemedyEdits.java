package org.roulement.cycles;

import java.util.ArrayList;
import java.util.List;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.engine.Explanation;
import org.roulement.io.text.Words;

/** Applies what the generator suggests when no cycle exists. */
public final class RemedyEdits {
    private RemedyEdits() {}

    /**
     * The unit with a remedy applied. The remedy was found with a cycle blanked out; what was drawn there stays until a
     * new cycle is accepted. Whoever it adds gets a name to be replaced.
     */
    public static Unit remedied(Unit unit, Explanation.Remedy remedy, Words words) {
        Unit changed = remedy.unit();
        List<Person> people = new ArrayList<>(unit.people());
        changed.people().stream()
                .skip(people.size())
                .forEach(added -> people.add(added.withName(words.say(
                        "remedy.newcomer", people.size() - unit.people().size() + 1))));
        Unit result = changed.edit().people(people).cycles(unit.cycles()).build();
        for (Cycle cycle : unit.cycles()) {
            Cycle like = changed.cycle(cycle.name()).orElseThrow();
            Cycle pinned = cycle.withPins(like.pins()).withOptions(like.options());
            result = CycleEdits.change(
                    result.with(pinned),
                    pinned,
                    like,
                    result.membersOf(cycle).stream().map(Person::id).toList());
        }
        return result;
    }
}
