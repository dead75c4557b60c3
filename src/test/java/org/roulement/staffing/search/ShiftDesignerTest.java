package org.roulement.staffing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.roulement.staffing.ShiftOption.BREAK;
import static org.roulement.staffing.ShiftOption.BREAK_AFTER;
import static org.roulement.staffing.ShiftOption.BREAK_BY;
import static org.roulement.staffing.ShiftOption.BREAK_PAID;
import static org.roulement.staffing.ShiftOption.HANDOVER;
import static org.roulement.staffing.ShiftOption.LONGEST;
import static org.roulement.staffing.ShiftOption.MIDNIGHT;
import static org.roulement.staffing.ShiftOption.MOST_SHIFTS;
import static org.roulement.staffing.ShiftOption.PART_TIME_SHARE;
import static org.roulement.staffing.ShiftOption.SHORTEST;
import static org.roulement.staffing.ShiftOption.SHORTFALL;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Interval;
import org.roulement.core.base.TimeSlot;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.LinearProgram;
import org.roulement.staffing.Break;
import org.roulement.staffing.DesignWords;
import org.roulement.staffing.ShiftCosts;
import org.roulement.staffing.ShiftOption;
import org.roulement.staffing.workload.Workload;

class ShiftDesignerTest {
    private static final IntSettings<ShiftOption> FREE =
            IntSettings.<ShiftOption>usual().with(MOST_SHIFTS, 0);
    private static final IntSettings<ShiftOption> EIGHT =
            FREE.with(SHORTEST, 480).with(LONGEST, 480);

    /** Hours and needs by turns, then the closing hour. */
    private static Curve curve(int... rows) {
        return Curve.of(
                IntStream.rangeClosed(0, rows.length / 2)
                        .mapToObj(i -> 60 * rows[2 * i])
                        .toList(),
                IntStream.range(0, rows.length / 2)
                        .mapToObj(i -> rows[2 * i + 1])
                        .toList());
    }

    private static Outcome<Designs> outcome(Curve curve, IntSettings<ShiftOption> options, LocalTime... starts) {
        return ShiftDesigner.design(
                new ShiftRequest(curve, options, List.of(starts)), new Search(Duration.ofSeconds(20), 1));
    }

    private static Design design(Curve curve, IntSettings<ShiftOption> options) {
        return outcome(curve, options).proposal().orElseThrow().chosen();
    }

    private static String ending(Outcome<Designs> outcome) {
        return new DesignWords(Units.ENGLISH).ending(outcome);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aSumOfKnownShiftsWastesNoHour(int seed) {
        Random random = new Random(seed);
        int step = seed % 2 == 0 ? 60 : 30;
        int[] needs = new int[1440 / step];
        for (int shift = 0; shift < 4; shift++) {
            int start = random.nextInt(needs.length);
            int people = 1 + random.nextInt(5);
            IntStream.range(start, start + (420 + random.nextInt(181)) / step)
                    .forEach(slot -> needs[slot % needs.length] += people);
        }
        Design design = design(
                Curve.of(
                        IntStream.rangeClosed(0, needs.length)
                                .mapToObj(slot -> slot * step)
                                .toList(),
                        Arrays.stream(needs).boxed().toList()),
                FREE.with(LONGEST, 600));
        assertThat(design.paid()).isEqualTo(design.needed());
        assertThat(design.shortfall()).isZero();
        assertThat(design.lines()).hasSizeLessThanOrEqualTo(4);
    }

    @Test
    void breaksAreStaggeredInsideTheirWindow() {
        Design design = design(curve(8, 3, 16), EIGHT.with(BREAK, 30));
        assertThat(design.shortfall()).isZero();
        assertThat(design.paid()).isEqualTo(Duration.ofHours(30));
        assertThat(design.lines().get(0).breaks().get(0))
                .hasSize(4)
                .doesNotHaveDuplicates()
                .allMatch(pause -> pause.start() >= 11 * 60 && pause.end() <= 14 * 60);
        assertThat(design(curve(8, 3, 16), EIGHT.with(BREAK, 30).with(BREAK_PAID, 1))
                        .paid())
                .isEqualTo(Duration.ofHours(32));
    }

    @Test
    void aShiftHasEachBreakWhoseWindowItHolds() {
        ShiftRequest request = new ShiftRequest(
                curve(8, 3, 16),
                EIGHT.with(BREAK, 30),
                List.of(),
                List.of(new Break(15, 60, 180, true), new Break(15, 360, 450, false), new Break(30, 480, 600, false)),
                ShiftCosts.NONE);
        Design design = ShiftDesigner.design(request, Units.search())
                .proposal()
                .orElseThrow()
                .chosen();

        assertThat(design.shortfall()).isZero();
        assertThat(design.paid()).isEqualTo(Duration.ofMinutes(4 * (480 - 45)));
        assertThat(design.lines().get(0).breaks().get(0))
                .extracting(Interval::length)
                .containsExactly(15, 15, 15, 15, 30, 30, 30, 30, 15, 15, 15, 15);
        assertThatThrownBy(() -> request.with(BREAK_AFTER, 120).checked()).isInstanceOf(BadInput.class);
    }

    /** Four hours are needed, and the rest of the shift goes where it is cheapest. */
    @Test
    void premiumsMoveAShiftOutOfTheDearHours() {
        Curve saturdayEvening =
                Curve.of(Workload.of(60, (day, minute) -> day == 5 && minute >= 18 * 60 && minute < 22 * 60 ? 1 : 0));
        Function<ShiftCosts.Premium, Design> design = premium -> ShiftDesigner.design(
                        new ShiftRequest(
                                saturdayEvening,
                                EIGHT,
                                List.of(),
                                List.of(),
                                new ShiftCosts(BigDecimal.TEN, BigDecimal.valueOf(5), List.of(premium))),
                        Units.search())
                .proposal()
                .orElseThrow()
                .chosen();
        Design nights = design.apply(
                new ShiftCosts.Premium(25, new TimeSlot(LocalTime.of(21, 0), LocalTime.of(6, 0)), List.of()));
        Design saturdays = design.apply(new ShiftCosts.Premium(
                50, new TimeSlot(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT), List.of(DayOfWeek.SATURDAY)));

        assertThat(nights.shifts()).containsExactly(new Hours(14 * 60, 480));
        assertThat(nights.cost()).isEqualTo(500 + 7 * 1_000 + 1_250);
        assertThat(saturdays.shifts()).containsExactly(new Hours(18 * 60, 480));
        assertThat(saturdays.cost()).isEqualTo(500 + 6 * 1_500 + 2 * 1_000);
    }

    @Test
    void skillsShareTheirShiftsButNotTheirPeople() {
        Curve both = Curve.of(Map.of(
                "IDE", Workload.of(60, (day, minute) -> day == 0 && minute >= 480 && minute < 720 ? 1 : 0),
                "AS", Workload.of(60, (day, minute) -> day == 0 && minute >= 720 && minute < 960 ? 2 : 0)));
        Design design = design(both, EIGHT);

        assertThat(design.shifts()).containsExactly(new Hours(480, 480));
        assertThat(design.lines())
                .extracting(line -> line.skill() + line.total())
                .containsExactlyInAnyOrder("IDE1", "AS2");
    }

    /** Every pair of shifts is priced exactly, so the true least is known. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theBoundOfACapIsAboveTheFreeOneAndNeverAboveTheBest(int seed) {
        Random random = new Random(seed);
        ShiftRequest request = new ShiftRequest(
                Curve.of(
                        IntStream.rangeClosed(8, 18).mapToObj(hour -> 60 * hour).toList(),
                        IntStream.range(0, 10)
                                .mapToObj(hour -> 2 + 2 * Math.min(hour, 9 - hour) + random.nextInt(2))
                                .toList()),
                FREE.with(SHORTEST, 300)
                        .with(LONGEST, 480)
                        .with(MOST_SHIFTS, 2)
                        .with(HANDOVER, seed % 2 * 60)
                        .with(BREAK, seed / 3 * 60)
                        .with(BREAK_AFTER, 60)
                        .with(BREAK_BY, 240),
                List.of());
        List<Hours> all = request.candidates();
        ToDoubleFunction<List<Hours>> cost = set -> new CoverModel(request, set, 60)
                .program
                .relaxed(Units.search())
                .proposal()
                .map(LinearProgram.Values::cost)
                .orElse(1e9);
        double best = all.stream()
                .flatMap(one ->
                        all.stream().filter(other -> one.compareTo(other) < 0).map(other -> List.of(one, other)))
                .mapToDouble(cost)
                .min()
                .orElseThrow();

        assertThat((double) CapBound.of(request, all, 2, () -> Long.MAX_VALUE, Units.search()))
                .isGreaterThan(cost.applyAsDouble(all))
                .isLessThanOrEqualTo(best);
        assertThat(cost.applyAsDouble(new SetAnnealing(request, all, 1)
                        .sets(new IntervalCover(request, all).fewest(), 2, Units.search())
                        .get(0)))
                .isCloseTo(best, within(1e-3));
    }

    @Test
    void eachReliefOverlapsByTheHandover() {
        Design design = design(curve(6, 1, 22), FREE.with(HANDOVER, 30));
        assertThat(design.paid()).isEqualTo(Duration.ofMinutes(16 * 60 + 30));
        assertThat(design.shortfall()).isZero();
    }

    @Test
    void partTimersTakeThePeakUpToTheirShare() {
        Curve peak = curve(8, 3, 10, 5, 14, 3, 16);
        assertThat(design(peak, EIGHT).paid()).isEqualTo(Duration.ofHours(40));
        assertThat(design(peak, EIGHT.with(PART_TIME_SHARE, 20)).paid()).isEqualTo(Duration.ofHours(36));
        assertThat(design(peak, EIGHT.with(PART_TIME_SHARE, 40)).paid()).isEqualTo(Duration.ofHours(32));
    }

    @Test
    void aToleratedShortfallShavesThePeak() {
        Curve spike = curve(8, 3, 12, 4, 13, 3, 16);
        assertThat(design(spike, EIGHT.with(SHORTFALL, 3)).shortfall()).isZero();
        assertThat(design(spike, EIGHT.with(SHORTFALL, 4)).paid()).isEqualTo(Duration.ofHours(24));
    }

    @Test
    void aCapCostsHoursAndSaysWhatOneMoreWouldSave() {
        Designs designs = outcome(curve(6, 1, 10, 3, 14, 2, 18), FREE.with(MOST_SHIFTS, 1))
                .proposal()
                .orElseThrow();
        assertThat(designs.chosen().paid()).isEqualTo(Duration.ofHours(36));
        assertThat(designs.more().paid()).isEqualTo(Duration.ofHours(24));
        assertThat(designs.fewer()).isNull();
        assertThat(designs.gap()).isZero();
        assertThat(designs.choosing(designs.more()).bound()).isEqualTo(24 * 60);
    }

    @Test
    void timesOffAnyGridAreKept() {
        assertThat(design(Curve.of(List.of(427, 911), List.of(2)), FREE).shifts())
                .containsExactly(new Hours(427, 484));
    }

    @Test
    void aWeekGoesRoundFromSundayNight() {
        Design design = design(
                Curve.of(Workload.of(
                        60, (day, minute) -> (day == 6 && minute >= 1320) || (day == 0 && minute < 360) ? 2 : 0)),
                EIGHT);
        assertThat(design.lines())
                .singleElement()
                .satisfies(line -> assertThat(line.people()).containsExactly(0, 0, 0, 0, 0, 0, 2));
    }

    @Test
    void theOptionInTheWayIsNamed() {
        assertThat(ending(outcome(curve(8, 1, 12), EIGHT)))
                .contains("The shortest shift, 8")
                .doesNotContain("longest");
        assertThat(ending(outcome(curve(6, 1, 22), EIGHT, LocalTime.of(7, 0), LocalTime.of(14, 0))))
                .contains("06:00", "allowed starts");
        assertThat(ending(outcome(curve(0, 1, 24), EIGHT.with(MOST_SHIFTS, 2)))).contains("cap of 2", "at least 3");
        assertThat(ending(outcome(curve(8, 1, 16), EIGHT.with(BREAK, 60).with(BREAK_BY, 240))))
                .contains("The break");
        assertThat(ending(outcome(curve(0, 1, 24), EIGHT.with(MIDNIGHT, 0).with(HANDOVER, 60))))
                .contains("midnight", "handover");
    }

    @Test
    void shiftsAreDroppedForAsLongAsThatCostsNothing() {
        int[] until = {405, 540, 855, 990, 1275, 1440};
        int[][] needs = {{2, 8, 10, 8, 6, 2}, {2, 6, 6, 4, 4, 2}};
        Workload week = Workload.of(
                15,
                (day, minute) -> needs[day / 5][
                        (int) Arrays.stream(until).filter(end -> end <= minute).count()]);
        Designs designs =
                outcome(Curve.of(week), IntSettings.usual()).proposal().orElseThrow();
        assertThat(designs.chosen().lines()).hasSize(4);
        assertThat(designs.fewer().lines()).hasSize(3);
    }
}
