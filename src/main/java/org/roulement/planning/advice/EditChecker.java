package org.roulement.planning.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.Headcount;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.kind.TeamClause;

/**
 * An incremental checker: finds the rules and needs that some edits would make worse in a set of rows. It reads only
 * what they touch.
 */
final class EditChecker {
    /** Something that was made worse. */
    sealed interface Fault {
        /** By how much these rows are worse in it than the first ones. */
        int rise(byte[][] rows);

        boolean reads(Edit edit);
    }

    /** A rule that was made worse. */
    sealed interface OfRule extends Fault {
        Provision provision();

        Breach breach(byte[][] rows);
    }

    /** One person's clause. */
    record Own(Provision provision, Clause clause, int person, int before) implements OfRule {
        @Override
        public int rise(byte[][] rows) {
            return clause.primitive().breach(rows[person]) - before;
        }

        @Override
        public boolean reads(Edit edit) {
            return edit.person() == person && clause.touches(edit.day(), edit.day());
        }

        @Override
        public Breach breach(byte[][] rows) {
            return clause.describer().describe(rows[person]);
        }
    }

    /** A clause on several people. */
    record Shared(Provision provision, TeamClause clause, int before) implements OfRule {
        @Override
        public int rise(byte[][] rows) {
            return clause.primitive().breach(rows) - before;
        }

        @Override
        public boolean reads(Edit edit) {
            return clause.touches(edit.day(), edit.day());
        }

        @Override
        public Breach breach(byte[][] rows) {
            return clause.describer().describe(rows).get(0).breach();
        }
    }

    /** A need, with how many it had. */
    record Staffing(Cover cover, int before) implements Fault {
        @Override
        public int rise(byte[][] rows) {
            int present = cover.present(rows);
            return Math.max(
                    cover.missing(present) - cover.missing(before), cover.excess(present) - cover.excess(before));
        }

        @Override
        public boolean reads(Edit edit) {
            return cover.shifts().stream().anyMatch(starts -> starts.cell() == edit.day());
        }

        boolean isShort(byte[][] rows) {
            return cover.present(rows) < before;
        }
    }

    private record Cell(int person, int day) {}

    private final LoweredPlanning lowered;
    private final byte[][] rows;
    private final Map<Cell, List<OfRule>> rules = new HashMap<>();
    private final Map<Integer, List<Shared>> shared = new HashMap<>();
    private final Map<Integer, List<Staffing>> needs = new HashMap<>();

    EditChecker(LoweredPlanning lowered, byte[][] rows) {
        this.lowered = lowered;
        this.rows = rows;
    }

    /** The first rule of some severity that is missed by more in the edited rows. */
    Optional<OfRule> rule(Collection<Edit> edits, byte[][] edited, Severity severity) {
        for (Edit edit : edits) {
            for (OfRule rule : rules.computeIfAbsent(new Cell(edit.person(), edit.day()), this::rulesOn)) {
                if (rule.provision().severity() == severity && rule.rise(edited) > 0) {
                    return Optional.of(rule);
                }
            }
        }
        return Optional.empty();
    }

    private List<OfRule> rulesOn(Cell cell) {
        List<OfRule> found = new ArrayList<>();
        for (Lowered rule : lowered.rulesOf(cell.person())) {
            for (Clause clause : rule.clauses()) {
                if (clause.touches(cell.day(), cell.day())) {
                    found.add(new Own(
                            rule.provision(),
                            clause,
                            cell.person(),
                            clause.primitive().breach(rows[cell.person()])));
                }
            }
        }
        // Of several reasons, the one that reads fewest days is the plainest to give.
        found.sort(Comparator.comparingInt(
                rule -> ((Own) rule).clause().lastCell() - ((Own) rule).clause().firstCell()));
        found.addAll(shared.computeIfAbsent(
                cell.day(),
                day -> lowered.teamRules().stream()
                        .flatMap(rule -> rule.teamClauses().stream()
                                .filter(clause -> clause.touches(day, day))
                                .map(clause -> new Shared(
                                        rule.provision(),
                                        clause,
                                        clause.primitive().breach(rows))))
                        .toList()));
        return found;
    }

    /** The needs that a day's shifts count in. */
    List<Staffing> needsOn(int day) {
        return needs.computeIfAbsent(
                day,
                none -> lowered.covers().stream()
                        .filter(cover -> Math.abs(cover.day() - day) <= 1
                                && cover.shifts().stream().anyMatch(starts -> starts.cell() == day))
                        .map(cover -> new Staffing(cover, cover.present(rows)))
                        .toList());
    }

    /** The needs that are further below their least, or above their most, in the edited rows. */
    Stream<Staffing> needs(Collection<Edit> edits, byte[][] edited) {
        return edits.stream()
                .map(Edit::day)
                .distinct()
                .flatMap(day -> needsOn(day).stream())
                .filter(need -> need.rise(edited) > 0);
    }

    /** A binding rule, or a need's most, that the edits break. */
    Optional<Finding> breach(Collection<Edit> edits, byte[][] edited) {
        return edits.stream()
                .flatMap(
                        edit -> rule(List.of(edit), edited, Severity.BINDING)
                                .map(rule -> finding(rule, edit.person(), edited))
                                .stream())
                .findFirst()
                .or(() -> needs(edits, edited)
                        .filter(need -> !need.isShort(edited))
                        .map(Staffing::cover)
                        .findFirst()
                        .flatMap(cover -> new Headcount(cover, cover.present(edited))
                                .finding(
                                        new Spot.OnDates(DateRange.of(
                                                lowered.timeline().dates().date(cover.day()))),
                                        Severity.GAP)));
    }

    private Finding finding(OfRule rule, int person, byte[][] edited) {
        Breach breach = rule.breach(edited);
        DateRange dates = lowered.timeline().dates();
        return new Finding(
                rule.provision().source(),
                rule.provision().severity(),
                List.of(lowered.unit().people().get(person).id()),
                new Spot.OnDates(new DateRange(dates.date(breach.first()), dates.date(breach.last()))),
                breach);
    }
}
