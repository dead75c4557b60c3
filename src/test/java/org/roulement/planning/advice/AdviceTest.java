package org.roulement.planning.advice;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.alone;
import static org.roulement.Units.codes;
import static org.roulement.Units.days;
import static org.roulement.Units.lawful;
import static org.roulement.Units.person;
import static org.roulement.Units.said;
import static org.roulement.Units.search;
import static org.roulement.Units.with;
import static org.roulement.Units.written;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.entry.Absence;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.check.Margins;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.demo.Demo;
import org.roulement.engine.Search;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;

class AdviceTest {
    private static final DateRange WEEK = days("2027-01-11", "2027-01-17");
    private static final LocalDate TODAY = Units.START;

    /**
     * Ann is on leave on Wednesday's morning. Bob has the evenings, Cy rests, Di has the night before, and Eve works
     * nights only.
     */
    private static Unit ward() {
        List<String> ids = List.of("ann", "bob", "cy", "di", "eve");
        List<String> weeks =
                List.of("- - M - - - -", "- - S - - - -", "- - - - - - -", "- N N - - - -", "- - - - - - -");
        Unit unit = lawful(alone(weeks.get(0)))
                .edit()
                .cycles(IntStream.range(0, 5)
                        .mapToObj(i -> Cycle.of(ids.get(i), codes(weeks.get(i))))
                        .toList())
                .people(ids.stream()
                        .map(id -> person(id, 1)
                                .withSeat(new Seat(id, 1))
                                .withShifts(id.equals("eve") ? codes("N") : null))
                        .toList())
                .build();
        return written(
                with(
                        unit,
                        "'demand': [{'shift': 'M', 'min': [0, 0, 1, 0, 0, 0, 0]}, {'shift': 'S', 'min': [0, 0, 1, 0, 0, 0, 0]}]"),
                "2027-01-13",
                "CA");
    }

    private static Replacements.Answer answer(Unit unit) {
        return Replacements.of(unit, Vacancy.of(unit, unit.absences().get(0)).get(0), TODAY);
    }

    @Test
    void colleaguesComeInOrderOfHarmAndTheOthersSayWhyNot() {
        Unit unit = ward();
        AdviceWords said = new AdviceWords(ENGLISH, unit);
        Replacements.Answer answer = answer(unit);
        assertThat(answer.options().stream()
                        .map(option ->
                                option.changes().stream().map(said::change).collect(joining("; "))))
                .containsExactly(
                        "Wed 13 Jan · cy: rest → M",
                        "Wed 13 Jan · di: N → M; Tue 12 Jan · di: N → M",
                        "Wed 13 Jan · bob: S → M; Wed 13 Jan · cy: rest → S");
        assertThat(answer.options())
                .allSatisfy(option -> assertThat(said(option.unit().get(), "2027-01-11", "2027-01-17"))
                        .isEmpty());
        assertThat(answer.refusals())
                .extracting(refusal -> refusal.person() + " " + refusal.obstacle())
                .containsExactly("eve RULE", "ann AWAY");
    }

    @Test
    void aChangeSaysWhomItCoversFor() {
        Unit unit = ward();
        Replacements.Option chain = answer(unit).options().stream()
                .filter(option -> option.people() == 2)
                .findFirst()
                .orElseThrow();
        Reasons reasons = new Reasons(chain.unit().get(), new LoweredPlanning(unit, WEEK));
        assertThat(chain.changes().stream().map(change -> new AdviceWords(ENGLISH, unit).why(reasons, change)))
                .containsExactly("covers M for ann, on leave", "covers S for bob, who moves to M");
    }

    @Test
    void aGapSaysWhyAndComesToAgencyHours() {
        Unit unit = ward();
        List<Gap> gaps = Gaps.of(unit, WEEK);
        assertThat(gaps.stream().map(new AdviceWords(ENGLISH, unit)::why))
                .containsExactly(
                        "Of 5 qualified: 1 away, 2 already at work that day, 1 stopped by their contract or allowed shifts, 1 at rest and able to take it.");
        assertThat(Gaps.bookings(gaps))
                .containsExactly(new Gaps.Booking(WEEK.first(), null, 1, Duration.ofMinutes(450)));
        assertThat(Margins.shortfalls(unit, WEEK)).containsExactly(-1, -1, 1, -1, -1, -1, -1);
    }

    @Test
    void someoneBookedForASkillIsNotBookedTwice() {
        Unit unit = with(
                alone("- - - - - - -"),
                "'demand': [{'shift': 'M', 'min': [3, 0, 0, 0, 0, 0, 0]}, {'shift': 'M', 'skill': 'nurse', 'min': [1, 0, 0, 0, 0, 0, 0]}]");
        assertThat(Gaps.bookings(Gaps.of(unit, WEEK)))
                .extracting(booking -> booking.skill() + " " + booking.shifts())
                .containsExactly("null 2", "nurse 1");
    }

    @Test
    void grantingTellsOfItsChangesOrOfItsGaps() {
        Unit unit = ward();
        Absence leave = unit.absences().get(0);
        AbsenceImpact easy = AbsenceImpact.of(AbsenceImpact.request(unit, leave, TODAY), leave, search());
        assertThat(List.of(easy.changes().size(), easy.missing())).containsExactly(1, 0);
        Unit alone = unit.edit().people(unit.people().subList(0, 1)).build();
        assertThat(AbsenceImpact.of(AbsenceImpact.request(alone, leave, TODAY), leave, search())
                        .gaps())
                .extracting(gap -> gap.place().toString())
                .containsExactly("M");
    }

    @Test
    void eachPartOfASummerIsLawfulAloneAndTogetherTheyAreTheWhole() {
        Unit unit = Demo.ward(Units.JSON, ENGLISH);
        DateRange july = DateRange.of(Demo.july(unit));
        RelaxRequest request = new RelaxRequest(unit, july);
        Search search = search();
        Unit proposed = Relaxation.relax(request, search, better -> {
                    if (better.report().uncovered() < 3) {
                        search.stop();
                    }
                })
                .proposal()
                .orElseThrow()
                .unit();
        ChangeGroups parts = new ChangeGroups(request, proposed);
        PlanningCheck check = new PlanningCheck(new LoweredPlanning(unit, july));
        int gaps = check.check(unit).uncovered();
        List<Integer> all = IntStream.range(0, parts.all().size()).boxed().toList();
        assertThat(all).hasSizeGreaterThan(5).allSatisfy(part -> {
            PlanningReport report = check.check(parts.accepting(List.of(part)));
            assertThat(report.broken()).isZero();
            assertThat(report.uncovered()).isLessThanOrEqualTo(gaps + 2);
        });
        assertThat(parts.clash(all)).isEmpty();
        assertThat(parts.accepting(all)).isEqualTo(proposed);
    }
}
