package org.roulement.core.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.kind.Subject;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/** One person's days as numbers, and the rules on them. */
final class LoweredRow implements Subject {
    final byte[] row;
    final List<Lowered> rules;

    /** The days that have their own times, by their place in the row. */
    final Map<Integer, Day> ownDays = new HashMap<>();

    private final byte[] reference;
    private final BitSet leaveEnds = new BitSet();
    private final BitSet absent = new BitSet();
    private final byte[] ofCycle;
    private final Person person;
    private final Accounting accounting;
    private final Stretch timeline;

    /** The rules of an earlier row are kept, the very same list, if nothing that they read has changed. */
    LoweredRow(
            Planning planning,
            int rank,
            Stretch shared,
            List<Provision> provisions,
            List<Optional<Lowered>> lowered,
            @Nullable LoweredRow earlier) {
        Unit unit = planning.unit();
        person = unit.people().get(rank);
        accounting = unit.accounting();
        ofCycle = new byte[shared.size()];
        Alphabet alphabet = shared.alphabet();
        row = new byte[shared.size()];
        reference = new byte[shared.size()];
        for (int index = 0; index < row.length; index++) {
            Day day = planning.day(rank, index);
            row[index] = alphabet.number(day);
            reference[index] = day.absent() || !day.employed() || alphabet.isOtherWork(day)
                    ? row[index]
                    : alphabet.number(day.cycleCode());
            absent.set(index, day.absent());
            ofCycle[index] = day.absent() && planning.isSeated(rank, index) ? alphabet.number(day.cycleCode()) : -1;
            if (day.hasOwnTimes()) {
                ownDays.put(index, day);
            }
        }
        for (Absence leave : unit.absences()) {
            if (leave.person().equals(person.id())
                    && leave.isWhole()
                    && leave.code().equals(unit.annualLeave())
                    && shared.dates().contains(leave.dates().last())) {
                leaveEnds.set(shared.dates().indexOf(leave.dates().last()));
            }
        }
        if (earlier != null
                && Arrays.equals(reference, earlier.reference)
                && leaveEnds.equals(earlier.leaveEnds)
                && absent.equals(earlier.absent)
                && ownDays.equals(earlier.ownDays)) {
            timeline = earlier.timeline;
            rules = earlier.rules;
            return;
        }
        timeline = shared.with(ownDays);
        rules = IntStream.range(0, provisions.size())
                .filter(index -> !provisions.get(index).isOnTeam()
                        && provisions.get(index).rule().scope().includes(person, shared.dates()))
                .mapToObj(index -> inScope(
                        person,
                        lowered.get(index)
                                .filter(same -> ownDays.isEmpty()
                                        && (absent.isEmpty()
                                                || !same.provision().kind().creditsAbsences()))
                                .orElseGet(() -> provisions.get(index).lowered(unit, timeline, List.of(this)))))
                .toList();
    }

    /** Where a seat or a skill brings someone under a rule on a date, it binds the clauses that end on or after it. */
    private Lowered inScope(Person person, Lowered rule) {
        Scope scope = rule.provision().rule().scope();
        DateRange dates = timeline.dates();
        return !scope.isDatedFor(person) || dates.dates().stream().allMatch(date -> scope.includes(person, date))
                ? rule
                : rule.keeping(
                        clause -> clause.lastCell() < 0 || scope.includes(person, dates.date(clause.lastCell())));
    }

    @Override
    public int reference(int day) {
        return reference[day];
    }

    @Override
    public boolean endsAnnualLeave(int day) {
        return leaveEnds.get(day);
    }

    @Override
    public Stretch timeline() {
        return timeline;
    }

    @Override
    public boolean isAbsent(int day) {
        return absent.get(day);
    }

    @Override
    public int ofCycle(int day) {
        return ofCycle[day];
    }

    @Override
    public double minutesInADay(int day) {
        return person.contract().on(timeline.dates().date(day)).weeklyMinutes(accounting) / 5;
    }
}
