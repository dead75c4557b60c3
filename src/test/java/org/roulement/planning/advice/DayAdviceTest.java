package org.roulement.planning.advice;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.Edits;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.entry.Change;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.unit.Unit;
import org.roulement.planning.Plans;
import org.roulement.planning.search.OnCallSharing;
import org.roulement.planning.search.RelaxRequest;

class DayAdviceTest {
    private static final DateRange WEEK = Units.days("2027-01-11", "2027-01-17");
    private static final LocalDate MONDAY = WEEK.first();

    /** Ann has Monday's morning and its on-call, Bob rests, Cy has the night, and Di follows no cycle. */
    private static Unit ward() {
        return Units.with(
                Units.alone("M - - - - - -"),
                "'rests': [{'code': 'RH', 'name': 'Weekly rest'}], 'onCallKinds': [{'code': 'AST', 'name': 'On call', 'start': '21:00', 'end': '06:45'}],"
                        + "'cycles': [{'name': 'a', 'weeks': ['M+AST - - - - - -']}, {'name': 'b', 'weeks': ['RH - - - - - -']}, {'name': 'c', 'weeks': ['N - - - - - -']}],"
                        + "'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'a', 'line': 1}, {'id': 'bob', 'name': 'Bob', 'cycle': 'b', 'line': 1},"
                        + "{'id': 'cy', 'name': 'Cy', 'cycle': 'c', 'line': 1}, {'id': 'di', 'name': 'Di'}],"
                        + "'demand': [{'shift': 'M', 'min': [1, 0, 0, 0, 0, 0, 0]}, {'shift': 'N', 'min': [1, 0, 0, 0, 0, 0, 0]}, {'shift': 'AST', 'min': [1, 0, 0, 0, 0, 0, 0]}]");
    }

    private static String labels(Unit unit) {
        Planning planning = Planning.of(unit, WEEK);
        return IntStream.range(0, 7)
                .mapToObj(day -> planning.day(0, day).label().value())
                .collect(joining(" "));
    }

    @Test
    void anAbsenceLeavesItsShiftAndItsOnCallAndEachIsGivenInTurn() {
        Unit unit = Units.written(ward(), "2027-01-11", "CA");
        AdviceWords said = new AdviceWords(Units.ENGLISH, unit);
        List<Gap> gaps = Gaps.of(unit, WEEK);
        assertThat(gaps.stream().map(said::why))
                .containsExactly(
                        "Of 4 qualified: 1 away, 1 already at work that day, 2 at rest and able to take it.",
                        "Of 4 qualified: 1 away, 1 at work for most of it, or already on call, 2 able to take it.");
        assertThat(Gaps.bookings(gaps)).extracting(Gaps.Booking::shifts).containsExactly(1);

        List<Vacancy> left = Vacancy.of(unit, unit.absences().get(0));
        List<Replacements.Option> shift =
                Replacements.of(unit, left.get(0), Units.START).options();
        assertThat(shift.stream().map(option -> said.change(option.changes().get(0))))
                .contains("Mon 11 Jan · Bob: RH → M", "Mon 11 Jan · Di: not planned → M");
        assertThat(shift.stream().map(said::option)).anyMatch(text -> text.contains("on a day of rest"));
        Replacements.Answer wait = Replacements.of(shift.get(0).unit().get(), left.get(1), Units.START);
        assertThat(wait.refusals())
                .extracting(Replacements.Refusal::obstacle)
                .containsExactly(Replacements.Obstacle.AT_WORK, Replacements.Obstacle.AWAY);
        assertThat(Gaps.of(wait.options().get(0).unit().get(), WEEK)).isEmpty();
    }

    @Test
    void nobodyIsOfferedAShiftOverTheirOnCallOrTheirHalfDay() {
        Vacancy night = new Vacancy(MONDAY, new Code("N"), null);
        assertThat(Replacements.of(ward(), night, Units.START).refusals())
                .contains(new Replacements.Refusal(Units.ANN, Replacements.Obstacle.ON_CALL, null));
        assertThat(Replacements.of(Units.written(ward(), "2027-01-11", "/CA"), night, Units.START)
                        .refusals())
                .contains(new Replacements.Refusal(Units.ANN, Replacements.Obstacle.OWN_TIMES, null));
    }

    @Test
    void theOnCallOfAProposalIsAPartThatCanBeLeft() {
        Unit unit = EntryEdits.onCall(ward(), Units.ANN, MONDAY, null, List.of());
        RelaxRequest request = RelaxRequest.within(unit, WEEK).among(Set.of(new PersonId("bob")));
        Unit proposed = OnCallSharing.shared(request, unit);
        ChangeGroups parts = new ChangeGroups(request, proposed);
        AdviceWords said = new AdviceWords(Units.ENGLISH, unit);
        Change given = parts.all().get(0).get(0);

        assertThat(said.change(given)).isEqualTo("Mon 11 Jan · Bob: RH → RH + AST");
        assertThat(said.why(new Reasons(proposed, new LoweredPlanning(proposed, WEEK)), given))
                .isEqualTo("fills a place on AST");
        assertThat(parts.accepting(Set.of(0))).isEqualTo(proposed);
        assertThat(parts.accepting(Set.of()).onCall()).isEqualTo(unit.onCall());
    }

    @Test
    void aVersionKeepsItsHalvesItsOnCallAndItsTimes() {
        Unit told = EntryEdits.publish(Units.written(ward(), "2027-01-11", "M/CA CA/S+AST RH MAL"), WEEK, Units.START);
        Unit edited =
                Units.written(EntryEdits.onCall(told, Units.ANN, MONDAY, null, List.of()), "2027-01-11", "S S AST M");
        Unit later = Edits.accepted(
                edited,
                edited.edit()
                        .shifts(edited.shifts().stream()
                                .map(shift -> shift.code().value().equals("M") ? Units.shift("M 08:00 15:00") : shift)
                                .toList())
                        .build());

        Unit version = Plans.published(later, WEEK, 1);
        assertThat(labels(version)).isEqualTo("M/CA+AST CA/S+AST RH MAL - - -");
        assertThat(Planning.dayOf(version, Units.ANN, MONDAY).due()).hasToString("06:45–14:15");
        assertThat(labels(Plans.reference(later))).isEqualTo("M+AST - - - - - -");
    }
}
