package org.roulement.staffing.team;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.LivedCycles;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.search.RequiredPlaces;
import org.roulement.engine.Search;
import org.roulement.engine.sat.LinearProgram;
import org.roulement.staffing.ShiftCosts;

/**
 * The shifts that a unit's least needs take in a week, whoever works them. Needs by time of day can be met in several
 * ways, so each total is that of the way that makes it least.
 */
public final class Places {
    private final Unit unit;

    /** By weekday, then by shift. */
    private final int[][] onShifts;

    private final List<Cover> byTime;

    /** What one shift on one weekday adds to a total. */
    @FunctionalInterface
    interface Weights {
        long of(DayOfWeek day, int shift);
    }

    /** For a unit whose needs name no skill. */
    Places(Unit anonymous) {
        unit = anonymous;
        RequiredPlaces required = new RequiredPlaces(unit, List.of());
        onShifts = Arrays.stream(DayOfWeek.values())
                .map(day -> unit.shifts().stream()
                        .mapToInt(shift -> required.on(shift, day))
                        .toArray())
                .toArray(int[][]::new);
        byTime = unit.usualNeeds().stream().allMatch(need -> need.subject().time() == null)
                ? List.of()
                : Lists.without(
                        covers(unit),
                        cover -> cover.least() == 0 || cover.shifts().isEmpty());
    }

    /** The covers of one week. */
    static List<Cover> covers(Unit anonymous) {
        return new LivedCycles(anonymous
                        .edit()
                        .cycles(List.of(Cycle.toDesign(AnonymousUnit.CYCLE, 1)))
                        .people(List.of(
                                Person.named(new PersonId("1"), "1").withSeat(new Seat(AnonymousUnit.CYCLE, 1))))
                        .build())
                .covers();
    }

    public static Places of(Unit unit) {
        return new Places(new AnonymousUnit(unit).team(1, 1));
    }

    long least(Weights weights) {
        return (long) Math.ceil(total(cheapest(weights), weights) - 1e-6);
    }

    public Duration hours() {
        return Duration.ofMinutes(least(this::paid));
    }

    /** In hundredths. */
    public long cost(ShiftCosts costs) {
        return least(
                (day, shift) -> costs.of(day, unit.shifts().get(shift).times().last()));
    }

    /** How many work each shift on each weekday, with the fewest paid hours. */
    public int[][] heads() {
        return Arrays.stream(cheapest(this::paid))
                .map(day -> Arrays.stream(day)
                        .mapToInt(people -> (int) Math.ceil(people - 1e-6))
                        .toArray())
                .toArray(int[][]::new);
    }

    private long paid(DayOfWeek day, int shift) {
        return unit.shifts().get(shift).paid().toMinutes();
    }

    private static double total(double[][] heads, Weights weights) {
        double total = 0;
        for (int day = 0; day < 7; day++) {
            for (int shift = 0; shift < heads[day].length; shift++) {
                total += heads[day][shift] * weights.of(DayOfWeek.of(day + 1), shift);
            }
        }
        return total;
    }

    private double[][] cheapest(Weights weights) {
        if (byTime.isEmpty()) {
            return Arrays.stream(onShifts)
                    .map(day -> Arrays.stream(day).asDoubleStream().toArray())
                    .toArray(double[][]::new);
        }
        LinearProgram program = new LinearProgram();
        int[] rows = byTime.stream()
                .mapToInt(cover -> program.row(cover.least(), LinearProgram.UNLIMITED))
                .toArray();
        int[][] heads = new int[7][unit.shifts().size()];
        for (int day = 0; day < 7; day++) {
            for (int shift = 0; shift < heads[day].length; shift++) {
                heads[day][shift] =
                        program.variable(LinearProgram.UNLIMITED, (double) weights.of(DayOfWeek.of(day + 1), shift));
                for (int row = 0; row < rows.length; row++) {
                    for (Cover.Starts starts : byTime.get(row).shifts()) {
                        if (starts.cell() % 7 == day && Alphabet.contains(starts.codes(), shift)) {
                            program.add(rows[row], heads[day][shift], 1);
                        }
                    }
                }
            }
        }
        LinearProgram.Values values =
                program.relaxed(new Search(Duration.ofMinutes(1), 1)).proposal().orElseThrow();
        return Arrays.stream(heads)
                .map(day -> Arrays.stream(day).mapToDouble(values::of).toArray())
                .toArray(double[][]::new);
    }
}
