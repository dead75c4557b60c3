package org.roulement.planning.advice;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Change;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;

/**
 * Tells why a cell was changed by seeing what goes wrong when it alone is put back. So it is true of any planning,
 * whoever made it.
 */
public final class Reasons {
    private final LoweredPlanning lowered;
    private final Stretch timeline;
    private final Alphabet alphabet;
    private final byte[][] rows;
    private final Planning planning;
    private final EditChecker checker;
    private final CodeBook codes;
    private final Map<PersonId, Integer> ranks;

    /** For a unit as it is after the changes, lowered over a period that holds them. */
    public Reasons(Unit unit, LoweredPlanning period) {
        lowered = period.of(unit);
        timeline = lowered.timeline();
        alphabet = timeline.alphabet();
        rows = lowered.rows();
        planning = Planning.of(unit, timeline.dates());
        checker = new EditChecker(lowered, rows);
        ranks = unit.ranks();
        codes = new CodeBook(unit);
    }

    public Reason of(Change change) {
        int person = requireNonNull(ranks.get(change.person()));
        int day = timeline.dates().indexOf(change.date());
        Code onCall = codes.split(change.to()).onCall();
        if (!Objects.equals(onCall, codes.split(change.from()).onCall())) {
            return lowered.onCallCovers(day).stream()
                    .map(Cover::need)
                    .filter(need -> onCall != null && need.isFor(onCall))
                    .findFirst()
                    .<Reason>map(need -> new Reason.Fills(need.subject()))
                    .orElse(Reason.Plain.NOT_ON_CALL);
        }
        byte was = change.from().equals(CellCode.AS_PLANNED) ? alphabet.rest() : alphabet.number(change.from());
        if (planning.day(person, day).absent() || alphabet.isAbsence(was)) {
            return alphabet.isAbsence(was) ? Reason.Plain.LEAVE_MOVED : Reason.Plain.LEAVE_PLACED;
        }
        List<Edit> back = List.of(new Edit(person, day, was));
        byte[][] undone = Edit.applied(rows, back);
        List<EditChecker.Staffing> spoilt = checker.needs(back, undone).toList();
        return spoilt.stream()
                .filter(need -> need.isShort(undone))
                .findFirst()
                .map(need -> filling(need.cover(), person, day))
                .or(() -> spoilt.stream()
                        .findFirst()
                        .map(need -> new Reason.TooMany(need.cover().need().subject(), timeline.isHoliday(day))))
                .or(() -> checker.rule(back, undone, Severity.BINDING)
                        .map(rule -> new Reason.Keeps(rule.provision().source(), true)))
                .or(() -> Optional.of(Reason.Plain.BACK_TO_CYCLE)
                        .filter(same -> planning.isSeated(person, day)
                                && !planning.day(person, day).changed()))
                .or(() -> checker.rule(back, undone, Severity.WISH)
                        .map(rule -> new Reason.Keeps(rule.provision().source(), false)))
                .or(() -> checker.needsOn(day).stream()
                        .filter(need -> need.cover().belowTarget(need.cover().present(undone))
                                > need.cover().belowTarget(need.before()))
                        .findFirst()
                        .map(need -> filling(need.cover(), person, day)))
                .orElse(Reason.Plain.BALANCE);
    }

    /** Whether it only moves the edge of one of the cycle's blocks of work or of rest by a day. */
    public boolean stretches(Change change) {
        int person = requireNonNull(ranks.get(change.person()));
        int day = timeline.dates().indexOf(change.date());
        return planning.isSeated(person, day)
                && codes.split(change.to()).onCall() == null
                && codes.split(change.from()).onCall() == null
                && planning.day(person, day).changed()
                && Stream.of(planning.day(person, day - 1), planning.day(person, day + 1))
                        .anyMatch(
                                beside -> !beside.changed() && alphabet.number(beside) == alphabet.number(change.to()));
    }

    /** Those who joined the shift are paired off with those who left it, the absent first. */
    private Reason filling(Cover cover, int person, int day) {
        long counted = cover.shifts().stream()
                .filter(starts -> starts.cell() == day)
                .mapToLong(Cover.Starts::codes)
                .reduce(0, (a, b) -> a | b);
        Predicate<Integer> isOn = each -> Alphabet.contains(counted, rows[each][day]);
        Predicate<Integer> wasOn = each -> Alphabet.contains(
                counted,
                alphabet.number(
                        planning.day(each, day).absent()
                                ? planning.day(each, day).planned()
                                : planning.day(each, day).cycleCode()));
        List<Integer> left = cover.people().stream()
                .filter(wasOn.and(isOn.negate()))
                .sorted(Comparator.comparing(each -> !planning.day(each, day).absent()))
                .toList();
        long turn = cover.people().stream()
                .filter(isOn.and(wasOn.negate()))
                .filter(each -> each < person)
                .count();
        if (turn >= left.size() || wasOn.test(person)) {
            return new Reason.Fills(cover.need().subject());
        }
        int colleague = left.get((int) turn);
        return new Reason.Replaces(
                cover.need().subject(),
                lowered.unit().people().get(colleague).id(),
                planning.day(colleague, day).code());
    }
}
