package org.roulement.core.rules.kind;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;

/** Things of a unit that examples of rules can be made of. The unit has at least one shift. */
public record Samples(Unit unit, LocalDate soon) {
    private List<Shift> byStart() {
        return unit.shifts().stream()
                .sorted(Comparator.comparing(Shift::isNight).thenComparing(Shift::start))
                .toList();
    }

    public String morning() {
        return byStart().get(0).code().value();
    }

    /** The last shift that is no night, if there is one. */
    public String evening() {
        return byStart().stream()
                .filter(shift -> !shift.isNight())
                .reduce((earlier, later) -> later)
                .map(shift -> shift.code().value())
                .orElse(night());
    }

    public String night() {
        return byStart().get(unit.shifts().size() - 1).code().value();
    }

    /** The first person, or everyone in a unit that has nobody yet. */
    public Scope someone() {
        return unit.people().isEmpty()
                ? Scope.EVERYONE
                : Scope.of(List.of(unit.people().get(0).id()));
    }

    public Optional<Term> someoneElse() {
        return unit.people().stream().skip(1).findFirst().map(person -> new Term.Colleague(person.id()));
    }

    public long cycleWeeks() {
        return unit.cycles().isEmpty() ? 4 : Math.min(52, unit.cycles().get(0).weeks());
    }
}
