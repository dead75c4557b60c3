package org.roulement.cycles.ui;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.rules.Covers;
import org.roulement.core.rules.CycleNeeds;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.CycleReport;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.JoinCheck;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.shell.ui.grid.At;

/** The findings that are one cycle's business, and the cells that each lies on. */
final class CycleAlerts {
    private final Unit unit;
    private final Cycle cycle;
    private final Folding folding;
    private final CodeBook codes;
    private final List<Need> left;
    private final List<Finding> joins;
    private final List<Finding> findings;

    /** A cycle that is still blank has none, since every need would be one. */
    CycleAlerts(Unit unit, Cycle cycle, CycleReport report) {
        this.unit = unit;
        this.cycle = cycle;
        folding = Folding.of(unit, cycle);
        codes = new CodeBook(unit);
        left = new CycleNeeds(unit).leftBy(cycle);
        boolean judged = cycle.isDesigned() && !unit.isRetired(cycle);
        joins = judged ? JoinCheck.of(unit, unit.membersOf(cycle)) : List.of();
        findings = Stream.concat(
                        Stream.concat(joins.stream(), JoinCheck.atRestarts(unit, cycle).stream()),
                        report.findings().stream().filter(finding -> judged && isOwn(finding)))
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    List<Finding> findings() {
        return findings;
    }

    private boolean isOwn(Finding finding) {
        if (finding.source() instanceof Source.Demand demand) {
            // What is left to others is said above the grid.
            return finding.severity() != Severity.NOTICE && concerns(demand.need());
        }
        return finding.spot() instanceof Spot.OnCycle on
                ? on.cycle().equals(cycle.name())
                : !about(finding).isEmpty();
    }

    /** Whether one of this cycle's people could meet a need, or no other cycle's could. */
    boolean concerns(Need need) {
        if (left.contains(need) || unit.isDraft(cycle)) {
            return false;
        }
        List<Person> able = unit.people().stream()
                .filter(person -> person.seat() != null
                        && (unit.isOnCall(need)
                                ? unit.qualifies(person, need.subject().skill(), null)
                                : Covers.canMeet(unit, person, need)))
                .toList();
        return able.isEmpty()
                || able.stream().anyMatch(person -> person.follows(cycle))
                || cycle.days().stream()
                        .flatMap(day -> codes.split(day).codes())
                        .anyMatch(need::isFor);
    }

    /** The people of this cycle whom a finding on dates is about. */
    private List<Person> about(Finding finding) {
        return unit.membersOf(cycle).stream()
                .filter(person -> person.line() != null
                        && (finding.people().isEmpty()
                                ? finding.source() instanceof Source.Own own
                                        && own.rule().concerns(person)
                                : finding.people().contains(person.id())))
                .toList();
    }

    List<At> cellsOf(Finding finding) {
        if (finding.spot() instanceof Spot.OnDates lived) {
            return folding.cells(about(finding).stream()
                    .flatMapToInt(person -> lived.dates().dates().stream()
                            .filter(date -> !joins.contains(finding)
                                    || !date.isBefore(
                                            requireNonNull(person.seats().since())))
                            .mapToInt(date -> folding.dayOn(person, date))));
        }
        if (finding.spot() instanceof Spot.OnCycle on) {
            return folding.cells(IntStream.range(on.first(), on.first() + on.length()));
        }
        int column = finding.breach().first() % folding.columns();
        return IntStream.range(0, folding.rows())
                .mapToObj(row -> new At(row, column))
                .toList();
    }
}
