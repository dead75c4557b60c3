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
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.Cost;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.CycleNeeds;
import org.roulement.core.rules.LivedCycles;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.LoweredCycle;
import org.roulement.core.rules.OwnDays;
import org.roulement.core.rules.ProRata;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;

/** Checks a unit's cycles as their people live them: across the end of each, and together against the usual needs. */
public final class CycleCheck {
    private final Unit unit;
    private final Alphabet alphabet;
    private final Set<Finding> findings = new LinkedHashSet<>();
    private Cost cost = Cost.NONE;

    private CycleCheck(Unit unit) {
        this.unit = unit;
        alphabet = new Alphabet(unit);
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
        List<Need> left = new CycleNeeds(unit).leftToPlanning();
        left.forEach(this::leave);
        int uncovered = 0;
        int belowTarget = 0;
        for (Cover cover : Stream.concat(lived.covers().stream(), lived.onCallCovers().stream())
                .sorted(Comparator.comparingInt(Cover::day))
                .toList()) {
            Cover own = left.contains(cover.need()) ? cover.onlyItsMost() : cover;
            Headcount count = new Headcount(own, own.present(rows));
            if (!left.contains(cover.need())) {
                headcounts.add(count);
            }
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
        lowered.turns().forEach(turn -> findings.addAll(check(lowered, turn, alphabet.row(cycle.unrolled(turn)))));
        OwnDays.takers(unit, cycle).forEach(person -> checkOwnRow(cycle, person));
        ContractFit.of(unit, cycle).stream()
                .filter(fit -> fit.isOff() && fit.person().line() != null)
                .forEach(fit -> addFor(
                        fit.person(),
                        new Finding(
                                new Source.Team(),
                                Severity.WISH,
                                List.of(),
                                whole(cycle),
                                Breach.of(
                                                fit.aYear().isNegative() ? "underContract" : "overContract",
                                                0,
                                                cycle.length() - 1)
                                        .minutes((int) fit.aYear().abs().toMinutes(), (int)
                                                fit.averageWeek().toMinutes()))));
        List<PersonId> unseated = lowered.members().stream()
                .filter(person -> person.line() == null)
                .map(Person::id)
                .toList();
        if (!unseated.isEmpty()) {
            findings.add(new Finding(
                    new Source.Team(),
                    Severity.NOTICE,
                    unseated,
                    whole(cycle),
                    Breach.of("noLine", 0, cycle.length() - 1)));
        }
    }

    private static Spot whole(Cycle cycle) {
        return new Spot.OnCycle(cycle.name(), 0, cycle.length());
    }

    private void leave(Need need) {
        Cycle first = unit.liveCycles().stream()
                .filter(cycle -> !unit.membersOf(cycle).isEmpty())
                .findFirst()
                .orElseThrow();
        findings.add(new Finding(
                new Source.Demand(need),
                Severity.NOTICE,
                List.of(),
                whole(first),
                Breach.of("leftToOthers", 0, first.length() - 1)));
    }

    private void checkOwnRow(Cycle cycle, Person person) {
        LoweredCycle own = LoweredCycle.of(unit, cycle, person);
        own.turns()
                .forEach(turn -> check(own, turn, OwnDays.row(alphabet, cycle, person, turn))
                        .forEach(finding -> addFor(person, finding)));
        ProRata.of(unit, cycle, person)
                .forEach(share -> share.breach(
                                alphabet.row(cycle.unrolled(OwnDays.turn(cycle, person))),
                                OwnDays.row(alphabet, cycle, person))
                        .ifPresent(breach -> addFor(
                                person,
                                new Finding(new Source.Team(), Severity.WISH, List.of(), whole(cycle), breach))));
    }

    /** The same fault is told once, with all whom it is about. */
    private void addFor(Person person, Finding finding) {
        Finding known = findings.stream()
                .filter(each -> each.about(List.of()).equals(finding.about(List.of())))
                .findFirst()
                .orElse(null);
        if (known == null) {
            findings.add(finding.about(List.of(person.id())));
        } else if (!known.people().isEmpty() && !known.people().contains(person.id())) {
            findings.remove(known);
            findings.add(known.about(Lists.plus(known.people(), person.id())));
        }
    }

    private List<Finding> check(LoweredCycle lowered, int turn, byte[] row) {
        Cycle cycle = lowered.cycle();
        List<Finding> found = new ArrayList<>();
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
                found.add(new Finding(
                        provision.source(),
                        provision.severity(),
                        concerned.size() == lowered.members().size() ? List.of() : concerned,
                        new Spot.OnCycle(cycle.name(), first, breach.length()),
                        breach.from(first)));
            }
            cost = cost.plus(lived.cost(row));
        }
        return found;
    }
}
