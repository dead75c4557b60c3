package org.roulement.rules.check;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.roulement.model.Cycle;
import org.roulement.model.Need;
import org.roulement.model.Person;
import org.roulement.model.PersonId;
import org.roulement.model.Unit;
import org.roulement.rules.Cost;
import org.roulement.rules.Cover;
import org.roulement.rules.LivedCycles;
import org.roulement.rules.Lowered;
import org.roulement.rules.LoweredCycle;
import org.roulement.rules.Provision;
import org.roulement.rules.Severity;
import org.roulement.rules.Source;
import org.roulement.rules.kind.Breach;

/** Checks a unit's cycles as their people live them: across the end of each, and together against the usual needs. */
public final class CycleCheck {
    private final Unit unit;
    private final List<Finding> findings = new ArrayList<>();
    private Cost cost = Cost.NONE;

    private CycleCheck(Unit unit) {
        this.unit = unit;
    }

    public static CycleReport of(Unit unit) {
        return new CycleCheck(unit).report();
    }

    private CycleReport report() {
        unit.cycles().stream().filter(Cycle::isDesigned).forEach(cycle -> check(LoweredCycle.of(unit, cycle)));
        LivedCycles lived = new LivedCycles(unit);
        byte[][] rows = lived.rows();
        for (Lowered rule : lived.teamRules()) {
            findings.addAll(RowCheck.ofTeam(rule, unit, rows, unit.start()));
            cost = cost.plus(rule.teamCost(rows));
        }
        Map<Need, Map<DayOfWeek, Headcount>> worst = new LinkedHashMap<>();
        int uncovered = 0;
        int belowTarget = 0;
        for (Cover cover : lived.covers()) {
            Headcount count = new Headcount(cover, cover.present(rows));
            uncovered += count.missing();
            belowTarget += count.belowTarget();
            worst.computeIfAbsent(cover.need(), need -> new EnumMap<>(DayOfWeek.class))
                    .merge(DayOfWeek.MONDAY.plus(cover.day()), count, Headcount::worse);
        }
        worst.values()
                .forEach(week -> week.forEach((day, count) ->
                        count.finding(new Spot.OnWeekday(day), Severity.BINDING).ifPresent(findings::add)));
        findings.sort(Finding.GRAVEST_FIRST);
        return new CycleReport(
                findings,
                worst.values().stream().map(week -> List.copyOf(week.values())).toList(),
                lived.timeline().weeks(),
                uncovered,
                belowTarget,
                cost);
    }

    private void check(LoweredCycle lowered) {
        Cycle cycle = lowered.cycle();
        byte[] row = lowered.timeline().alphabet().row(cycle.days());
        for (Lowered rule : lowered.rules()) {
            Provision provision = rule.provision();
            Lowered lived = rule.keeping(clause -> lowered.isLived(provision, clause.phase()));
            List<PersonId> concerned = lowered.members().stream()
                    .filter(provision.rule()::concerns)
                    .map(Person::id)
                    .toList();
            for (Breach breach : RowCheck.breaches(lived.clauses(), lowered.timeline(), row)) {
                findings.add(new Finding(
                        provision.source(),
                        provision.severity(),
                        concerned.size() == lowered.members().size() ? List.of() : concerned,
                        new Spot.OnCycle(cycle.name(), breach.first(), breach.length()),
                        breach));
            }
            cost = cost.plus(lived.cost(row));
        }
        List<PersonId> unseated = lowered.members().stream()
                .filter(person -> person.line() == null)
                .map(Person::id)
                .toList();
        if (!unseated.isEmpty()) {
            findings.add(new Finding(
                    new Source.Team(),
                    Severity.NOTICE,
                    unseated,
                    new Spot.OnCycle(cycle.name(), 0, cycle.length()),
                    Breach.of("noLine", 0, cycle.length() - 1)));
        }
    }
}
