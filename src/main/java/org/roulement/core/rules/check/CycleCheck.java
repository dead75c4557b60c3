package org.roulement.core.rules.check;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.Cost;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.LivedCycles;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.LoweredCycle;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;

/** Checks a unit's cycles as their people live them: across the end of each, and together against the usual needs. */
public final class CycleCheck {
    private final Unit unit;
    private final Set<Finding> findings = new LinkedHashSet<>();
    private Cost cost = Cost.NONE;

    private CycleCheck(Unit unit) {
        this.unit = unit;
    }

    public static CycleReport of(Unit unit) {
        return new CycleCheck(unit).report();
    }

    private CycleReport report() {
        unit.liveCycles().stream().filter(Cycle::isDesigned).forEach(cycle -> check(LoweredCycle.of(unit, cycle)));
        LivedCycles lived = new LivedCycles(unit);
        byte[][] rows = lived.rows();
        for (Lowered rule : lived.teamRules()) {
            findings.addAll(RowCheck.ofTeam(rule, unit, rows, unit.start()));
            cost = cost.plus(rule.teamCost(rows));
        }
        List<Headcount> headcounts = new ArrayList<>();
        Map<Need, Map<DayOfWeek, Headcount>> worst = new LinkedHashMap<>();
        int uncovered = 0;
        int belowTarget = 0;
        for (Cover cover : Stream.concat(lived.covers().stream(), lived.onCallCovers().stream())
                .sorted(Comparator.comparingInt(Cover::day))
                .toList()) {
            Headcount count = new Headcount(cover, cover.present(rows));
            headcounts.add(count);
            uncovered += count.missing();
            belowTarget += count.belowTarget();
            worst.computeIfAbsent(cover.need(), need -> new EnumMap<>(DayOfWeek.class))
                    .merge(DayOfWeek.MONDAY.plus(cover.day()), count, Headcount::worse);
        }
        worst.values()
                .forEach(week -> week.forEach((day, count) -> count.finding(
                                new Spot.OnWeekday(day),
                                unit.isOnCall(count.cover().need()) ? Severity.GAP : Severity.BINDING)
                        .ifPresent(findings::add)));
        return new CycleReport(
                findings.stream().sorted(Finding.GRAVEST_FIRST).toList(),
                headcounts,
                lived.timeline().weeks(),
                uncovered,
                belowTarget,
                cost);
    }

    private void check(LoweredCycle lowered) {
        Cycle cycle = lowered.cycle();
        lowered.turns().forEach(turn -> check(lowered, turn));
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

    private void check(LoweredCycle lowered, int turn) {
        Cycle cycle = lowered.cycle();
        byte[] row = lowered.timeline().alphabet().row(cycle.unrolled(turn));
        for (Lowered rule : lowered.rules()) {
            Provision provision = rule.provision();
            Lowered lived = lowered.lived(rule, turn);
            List<PersonId> concerned = lowered.members().stream()
                    .filter(provision.rule()::concerns)
                    .map(Person::id)
                    .toList();
            for (Breach breach : RowCheck.breaches(lived.clauses(), lowered.timeline(), row)) {
                // A cycle counted in days goes by several times in its weeks, with the same faults each time.
                int first = breach.length() >= cycle.length() && !cycle.isWeekly()
                        ? 0
                        : (breach.first() + turn) % cycle.length();
                findings.add(new Finding(
                        provision.source(),
                        provision.severity(),
                        concerned.size() == lowered.members().size() ? List.of() : concerned,
                        new Spot.OnCycle(cycle.name(), first, breach.length()),
                        breach.from(first)));
            }
            cost = cost.plus(lived.cost(row));
        }
    }
}
