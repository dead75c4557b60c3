package org.roulement.core.rules;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/**
 * A part-timer's share of a cycle's nights, or of its weekend days.
 *
 * @param what names the fault
 * @param percent their contract, against the longest on the cycle
 * @param leeway how many days they may be from their share, this number excluded
 */
public record ProRata(String what, long codes, List<DayOfWeek> weekdays, int percent, int leeway) {
    /** None unless the cycle says so. */
    public static List<ProRata> of(Unit unit, Cycle cycle, Person person) {
        int percent = (int) Math.round(100 * OwnDays.due(unit, person) / OwnDays.longest(unit, cycle));
        if (!cycle.options().proRata() || percent >= 100) {
            return List.of();
        }
        Alphabet alphabet = new Alphabet(unit);
        return List.of(
                new ProRata("nightsShare", alphabet.nights(), List.of(DayOfWeek.values()), percent, 1),
                new ProRata(
                        "weekendsShare", alphabet.work(), List.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY), percent, 2));
    }

    /** The days of a row, which starts on a Monday, that may count. */
    public IntStream days(int length) {
        return IntStream.range(0, length).filter(day -> weekdays.contains(DayOfWeek.MONDAY.plus(day)));
    }

    private int count(byte[] row) {
        return (int) days(row.length)
                .filter(day -> Alphabet.contains(codes, row[day]))
                .count();
    }

    public Optional<Breach> breach(byte[] whole, byte[] own) {
        int share = percent * count(whole);
        return Math.abs(100 * count(own) - share) < 100 * leeway
                ? Optional.empty()
                : Optional.of(Breach.of(what, 0, own.length - 1).tenths(10 * count(own), Math.round(share / 10f)));
    }
}
