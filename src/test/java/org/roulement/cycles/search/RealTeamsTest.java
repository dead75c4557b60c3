package org.roulement.cycles.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.rules.OwnDays;
import org.roulement.core.rules.check.Absorption;
import org.roulement.core.rules.check.ContractFit;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.check.JoinCheck;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.CycleOptions;
import org.roulement.core.work.Need;
import org.roulement.cycles.CycleWords;
import org.roulement.cycles.OwnRests;
import org.roulement.cycles.Template;
import org.roulement.cycles.WhyNotWords;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;

/** Cycles for teams of several contracts and jobs. Each search stops as soon as it has shown what is asked. */
class RealTeamsTest {
    private static final Unit MIXED = Units.fixture("mixed-contracts");

    private static Unit designed(Unit unit, Predicate<Unit> enough) {
        Search search = Units.search();
        Unit best = CycleGenerator.solve(CycleRequest.design(unit), search, proposal -> {
                    if (enough.test(proposal.unit())) {
                        search.stop();
                    }
                })
                .proposal()
                .orElseThrow()
                .unit();
        assertThat(best).matches(enough, "is good enough");
        assertThat(CycleCheck.of(UnitValidator.validated(best)).broken()).isZero();
        return best;
    }

    private static boolean allFit(Unit unit) {
        return unit.cycles().stream()
                .flatMap(cycle -> ContractFit.of(unit, cycle).stream())
                .allMatch(fit -> Math.abs(fit.worked() - fit.due()) <= fit.longestShift());
    }

    private static Unit withOptions(Unit unit, UnaryOperator<CycleOptions> change) {
        Cycle cycle = unit.cycles().get(0);
        return unit.with(cycle.withOptions(change.apply(cycle.options())));
    }

    /** How many weeks of the first cycle have one of some codes on each weekday. */
    private static List<Long> byWeekday(Unit unit, String codes) {
        Cycle cycle = unit.cycles().get(0);
        return IntStream.range(0, 7)
                .mapToObj(day -> IntStream.range(0, cycle.weeks())
                        .filter(week -> Units.codes(codes).contains(cycle.codeAt(7L * week + day)))
                        .count())
                .toList();
    }

    @Test
    void eachContractGetsItsHoursInThePlanningWithEveryPlaceFilled() {
        Unit unit = Units.JSON
                .read(Units.JSON.write(OwnRests.added(designed(MIXED, RealTeamsTest::allFit), Units.ENGLISH)))
                .edit()
                .holidays(null)
                .build();
        Planning planning = Planning.of(unit, new DateRange(Units.START, Units.START.plusDays(69)));
        for (int rank = 0; rank < 10; rank++) {
            assertThat((double) planning.worked(rank).toMinutes())
                    .isCloseTo(10 * OwnDays.due(unit, unit.people().get(rank)), Offset.offset(450.0));
        }
        assertThat(IntStream.range(0, 10).mapToObj(week -> planning.day(7, 7 * week + 2)))
                .allMatch(Day::rests);
        assertThat(Units.row(unit, 9, planning.period())).contains("TP");
        assertThat(PlanningCheck.of(unit, planning.period()))
                .matches(report -> report.uncovered() == 0 && report.broken() == 0);
    }

    @Test
    void aWardOfFortyGetsItsThreeCycles() {
        assertThat(designed(MixedWards.of(2), RealTeamsTest::allFit).people())
                .allMatch(person -> person.line() != null);
    }

    @Test
    void weekendsAreProRataWhereTheCycleSaysSo() {
        Unit open = withOptions(
                Units.with(
                        MIXED,
                        "'demand': [{'shift': 'M', 'min': [3, 3, 3, 3, 3, 2, 2]}, {'shift': 'S', 'min': [2, 2, 2, 2, 2, 1, 1]}]"),
                options -> options.withProRata(true));
        Unit unit = designed(
                open, each -> allFit(each) && Units.said(each).stream().noneMatch(said -> said.contains("share")));
        Planning planning = Planning.of(unit, new DateRange(Units.START, Units.START.plusDays(69)));
        IntToLongFunction weekendDays = rank -> IntStream.range(0, 70)
                .filter(day -> day % 7 >= 5 && !planning.day(rank, day).rests())
                .count();
        assertThat((double) weekendDays.applyAsLong(9))
                .isCloseTo(weekendDays.applyAsLong(0) / 2.0, Offset.strictOffset(2.0));
        assertThat(Units.said(
                        unit.withPeople(person -> person.withSeat(person.seat().withOwnDays(List.of())))))
                .anyMatch(said -> said.contains("weekend days in the cycle"));
    }

    @Test
    void thePlainModelKeepsOwnDaysToo() {
        Unit small = Units.with(
                MIXED,
                "'people': [{'id': 'a', 'name': 'A', 'cycle': 'main'}, {'id': 'b', 'name': 'B', 'cycle': 'main', 'contract': {'fraction': 0.5, 'daysOff': ['MON']}}],"
                        + "'cycles': [{'name': 'main', 'length': 2}], 'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 0, 0]}]");
        CycleProposal plain =
                CycleGenerator.plain(small, Units.search()).proposal().orElseThrow();
        assertThat(plain.report().broken()).isZero();
        assertThat(ContractFit.of(plain.unit(), plain.unit().cycles().get(0)).get(1))
                .matches(fit -> fit.worked() <= fit.due() + 450);
    }

    @Test
    void aContractThatTheCoverWouldOverrunIsNamedWithHowManyToAdd() {
        Unit few = Units.with(
                MIXED,
                "'people': [{'id': 'a', 'name': 'A', 'cycle': 'main'}, {'id': 'b', 'name': 'B', 'cycle': 'main', 'contract': {'fraction': 0.5}}],"
                        + "'cycles': [{'name': 'main', 'length': 2}], 'demand': [{'shift': 'M', 'min': [2, 2, 2, 2, 2, 0, 0]}]");
        Explanation why = ((Outcome.Impossible<CycleProposal>)
                        CycleGenerator.generate(CycleRequest.design(few), Units.search(), proposal -> {}))
                .why();
        WhyNotWords said = new WhyNotWords(Units.ENGLISH, few, why);
        assertThat(said.reasons()).singleElement().asString().contains("part-time contracts");
        assertThat(why.remedies().stream().map(said::remedy)).anyMatch(remedy -> remedy.startsWith("Add 1 person"));
    }

    @Test
    void theNearestRhythmThatWorksIsOffered() {
        Unit unit = Units.with(
                Units.alone("M M M M M - -"),
                "'people': [{'id': 'a', 'name': 'A', 'cycle': 'main'}, {'id': 'b', 'name': 'B', 'cycle': 'main'}], 'cycles': [{'name': 'main', 'length': 2}],"
                        + "'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 1, 1]}], 'rules': [{'rule': 'weekend-rhythm', 'max': 1, 'weeks': 7}]");
        Explanation why = ((Outcome.Impossible<CycleProposal>)
                        CycleGenerator.generate(CycleRequest.design(unit), Units.search(), proposal -> {}))
                .why();
        assertThat(why.remedies())
                .anyMatch(remedy ->
                        remedy.unit().rules().equals(List.of(unit.rules().get(0).with("weeks", 2))))
                .anyMatch(remedy -> remedy.unit().people().size() == 7);
    }

    @Test
    @Tag("slow")
    void spareNightsAreSpreadAndOnlyWhatIsProvedIsClaimed() {
        Outcome<CycleProposal> outcome = CycleGenerator.solve(
                CycleRequest.design(Units.fixture("night-surplus")), Units.search(), proposal -> {});
        List<Long> nights = byWeekday(outcome.proposal().orElseThrow().unit(), "N");
        assertThat(Collections.max(nights) - Collections.min(nights)).isLessThan(2);
        assertThat(outcome.proposal().orElseThrow().proved())
                .contains(Objective.SPARE)
                .doesNotContain(Objective.QUALITY);
        assertThat(CycleWords.ending(Units.ENGLISH, outcome)).contains("Another may do better on the rest");
    }

    @Test
    void theNursesAreDesignedWithoutTheAssistantsAndItIsSaid() {
        Unit unit = designed(Units.fixture("one-job-at-a-time"), any -> true);
        assertThat(CycleWords.left(Units.ENGLISH, unit, unit.cycles().get(0)))
                .contains("Left to others: M (AS), S (AS).");
        assertThat(Units.said(unit)).anyMatch(said -> said.contains("M (AS) is left to others"));
    }

    @Test
    void aNeedThatIsUntickedIsNeitherRequiredNorWorked() {
        Unit unit = withOptions(
                Units.fixture("one-job-at-a-time"),
                options -> options.withLeaves(List.of(new Need.Subject(new Code("S"), null, "IDE"))));
        assertThat(designed(unit, RealTeamsTest::allFit).cycles().get(0).days()).doesNotContain(new Code("S"));
    }

    private static Unit roomy() {
        return Units.with(
                Units.fixture("one-job-at-a-time"),
                "'shifts': [{'code': 'M', 'name': 'M', 'start': '07:00', 'end': '14:00'}, {'code': 'R', 'name': 'R', 'start': '08:00', 'end': '15:00'}],"
                        + "'demand': [{'shift': 'M', 'skill': 'IDE', 'min': [2, 2, 2, 2, 2, 1, 1]}], 'accounts': {'weeklyHours': 28}");
    }

    @Test
    void spareHoursGoToTheDaysThatShePrefers() {
        Unit unit =
                withOptions(roomy(), options -> options.withSpareDays(List.of(DayOfWeek.TUESDAY, DayOfWeek.THURSDAY)));
        designed(
                unit,
                each -> allFit(each)
                        && Stream.of(0, 2, 4, 5, 6)
                                        .mapToLong(byWeekday(each, "M R")::get)
                                        .sum()
                                == 8);
    }

    @Test
    void aReserveAbsorbsAbsencesAndAdaptingTakesItFirst() {
        Unit unit = designed(
                withOptions(roomy(), options -> options.withReserve(new Code("R"))),
                each -> allFit(each)
                        && byWeekday(each, "M").equals(List.of(2L, 2L, 2L, 2L, 2L, 1L, 1L))
                        && byWeekday(each, "R").stream().allMatch(count -> count <= 1));
        int day = byWeekday(unit, "R").indexOf(1L);
        long reserves = byWeekday(unit, "R").stream().mapToLong(count -> count).sum();
        assertThat(Absorption.of(unit, unit.cycles().get(0)))
                .isEqualTo(new Absorption((int) (4 * 3 * reserves), (int) (4 * (12 + reserves))));
        LocalDate date = Units.START.plusDays(7 + day);
        Planning before = Planning.of(unit, DateRange.of(date));
        Function<String, PersonId> on = code -> unit.people()
                .get(IntStream.range(0, 4)
                        .filter(rank -> before.day(rank, 0).code().value().equals(code))
                        .findFirst()
                        .orElseThrow())
                .id();
        Unit away = Units.away(
                unit.edit().people(unit.people().subList(0, 4)).build(),
                new Absence(on.apply("M"), DateRange.of(date), Absence.SICKNESS));
        Unit adapted = Relaxation.relax(RelaxRequest.within(away, DateRange.of(date)), Units.search(), proposal -> {})
                .proposal()
                .orElseThrow()
                .unit();
        assertThat(adapted.deviations())
                .singleElement()
                .matches(change -> change.person().equals(on.apply("R")));
    }

    @Test
    void absencesAsAGoalPutOneMoreWhereItHelps() {
        Unit unit = withOptions(
                Units.with(roomy(), "'cycleGoals': ['absences']"), options -> options.withSpareAnywhere(true));
        designed(unit, each -> Absorption.of(each, each.cycles().get(0)).percent() >= 85);
    }

    @Test
    void sleepinessAsAGoalBeatsAClassicAtTheSameCoverAndHours() {
        Template template = Template.all().stream()
                .filter(each -> each.id().equals("continental"))
                .findFirst()
                .orElseThrow();
        Unit classic = template.alone(Unit.empty("Plant", Units.START), template.shifts());
        CycleFigures figures = CycleFigures.of(classic, classic.cycles().get(0));
        Search search = Units.search();
        Unit rival = CycleGenerator.solve(CycleRequest.design(FatigueBenchmark.rival(classic)), search, proposal -> {
                    if (CycleFigures.of(
                                            proposal.unit(),
                                            proposal.unit().cycles().get(0))
                                    .sleepiness()
                                    .share()
                            < figures.sleepiness().share()) {
                        search.stop();
                    }
                })
                .proposal()
                .orElseThrow()
                .unit();
        assertThat(CycleFigures.of(rival, rival.cycles().get(0)))
                .matches(own -> own.averageWeek().equals(figures.averageWeek())
                        && own.sleepiness().share() < figures.sleepiness().share());
    }

    @Test
    @Tag("slow")
    void aTightTeamStillGetsSeveralCyclesToCompare() {
        Unit tight = Units.with(
                Units.alone("M M M M M - -"),
                "'people': [{'id': 'a', 'name': 'A', 'cycle': 'main'}, {'id': 'b', 'name': 'B', 'cycle': 'main'}],"
                        + "'cycles': [{'name': 'main', 'length': 2, 'pins': {'1': 'M', '2': 'M', '3': 'M', '4': 'M', '5': 'M', '6': 'M'}}], 'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 1, 1], 'max': [1, 1, 1, 1, 1, 1, 1]}],"
                        + "'shifts': [{'code': 'M', 'name': 'M', 'start': '07:00', 'end': '14:00'}]");
        Outcome<List<Choice>> outcome = Alternatives.of(tight, "main", Units.search(), choices -> {});
        assertThat(outcome).isInstanceOf(Outcome.Best.class);
        assertThat(outcome.proposal().orElseThrow()).hasSize(2);
    }

    @Test
    void anAnnualCycleIsLawfulWhereItStartsAgain() {
        Unit unit = Units.with(
                Units.alone("M M M M M - -"),
                "'law': 'fr-labour-code', 'people': [{'id': 'a', 'name': 'A', 'cycle': 'main'}, {'id': 'b', 'name': 'B', 'cycle': 'main'}, {'id': 'c', 'name': 'C', 'cycle': 'main'}],"
                        + "'cycles': [{'name': 'main', 'length': 3, 'restartWeek': 1}], 'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 1, 1]}, {'shift': 'N', 'min': [1, 1, 1, 1, 1, 0, 0]}], 'rules': [{'rule': 'run', 'of': ['work'], 'max': 5}]");
        Unit designed = designed(unit, any -> true);
        assertThat(JoinCheck.atRestarts(designed, designed.cycles().get(0))).isEmpty();
        assertThat(PlanningCheck.of(designed, Units.days("2027-12-01", "2028-01-31"))
                        .broken())
                .isZero();
    }
}
