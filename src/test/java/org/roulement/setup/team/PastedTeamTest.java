package org.roulement.setup.team;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Shift;

class PastedTeamTest {
    private static final Unit EMPTY = Unit.empty("Ward", Units.START)
            .edit()
            .shifts(Stream.of("M 06:45 14:15", "S 13:45 21:15", "N 21:00 07:00")
                    .map(Units::shift)
                    .toList())
            .build();

    private static PastedTeam read(Unit unit, String text) {
        return PastedTeam.of(
                new TeamCells(Units.ENGLISH, unit),
                PastedTeam.cells(text.replace('|', '\t').replace("//", "\r\n")));
    }

    private static Unit pasted(Unit unit, String text) {
        return UnitValidator.validated(read(unit, text).addedTo(Units.ENGLISH, unit));
    }

    private static List<String> shown(Unit unit) {
        TeamCells cells = new TeamCells(Units.ENGLISH, unit);
        return unit.people().stream()
                .map(person -> Stream.of(TeamField.NAME, TeamField.JOB, TeamField.FRACTION, TeamField.SHIFTS)
                        .map(field -> cells.text(field, person))
                        .collect(joining("/"))
                        .replaceAll("\\h%", "%"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ash Ann|IDE|80|Nuit//Birch Bob|ide|100|//Cedar Cy|AS|50|Jour//Oak Di|AS||",
                "Ash|Ann|IDE|0,8|N//Birch|Bob|IDE|1|//Cedar|Cy|AS|0,5|M, S//Oak|Di|AS|1|",
                "Équipe 2027////N°|Nom|Prénom|Quotité|Équipe|Grade//1|Ash|Ann|80 %|nuit|IDE//2|Birch|Bob|100 %||IDE////3|Cedar|Cy|50 %|jour|AS//4|Oak|Di|100 %||AS//Total|||330 %",
                "IDE|Ash Ann|nights|80%|ann@example.org//IDE|Birch Bob|all|100%|bob@example.org//AS|\"Cedar\nCy\"|days|50%|//AS|Oak\u00a0Di||100%|"
            })
    void columnsAreKnownByWhatTheyHold(String text) {
        assertThat(shown(pasted(EMPTY, text)))
                .containsExactly(
                        "Ash Ann/IDE/80%/Nights",
                        "Birch Bob/IDE/100%/All", "Cedar Cy/AS/50%/Days", "Oak Di/AS/100%/All");
    }

    @Test
    void aColumnThatIsNotUnderstoodIsNamed() {
        assertThat(read(EMPTY, "Ash Ann|ann@example.org").leftOut()).containsExactly("ann@example.org");
    }

    @Test
    void pastingAgainBringsPeopleUpToDateAndKeepsNamesakesApart() {
        Unit first = pasted(EMPTY, "Ash Ann|100//Ash Ann|50//Birch Bob|100");

        assertThat(shown(pasted(first, "Ash Ann|80//Ash Ann|50//Birch Bob|100//Cedar Cy|100")))
                .containsExactly("Ash Ann//80%/All", "Ash Ann//50%/All", "Birch Bob//100%/All", "Cedar Cy//100%/All");
    }

    @Test
    void aRefusalNamesThePersonAndTheField() {
        Unit unit = pasted(EMPTY, "Ash Ann");

        assertThatThrownBy(() -> TeamCells.typed(
                        Units.ENGLISH,
                        unit,
                        TeamField.FRACTION,
                        List.copyOf(unit.ranks().keySet()),
                        "120"))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(Units.ENGLISH.say(bad)).contains("Ash Ann", "Working time", "120"));
    }

    @Test
    void aJobThatANeedAsksForIsEnteredOnce() {
        Unit unit = pasted(EMPTY, "Ash Ann|IDE//Birch Bob|IDE//Cedar Cy|AS//Oak Di|AS");
        for (String job : unit.jobs()) {
            unit = ShiftEdits.putNeed(unit, null, FirstCycles.need(job, new Code("M"), 1, 1));
        }
        unit = pasted(
                TeamCells.typed(
                        Units.ENGLISH,
                        unit,
                        TeamField.JOB,
                        List.of(unit.people().get(2).id()),
                        "ide"),
                "Yew Eve|AS");

        assertThat(unit.people())
                .extracting(Person::skills)
                .containsExactly(List.of("IDE"), List.of("IDE"), List.of("IDE"), List.of("AS"), List.of("AS"));
    }

    @Test
    void aNewShiftGoesToThoseWhoWorkThatPartOfTheDay() {
        Unit unit = pasted(EMPTY, "Ash Ann|Night//Birch Bob|Day//Cedar Cy|");
        Shift office = Units.shift("J 09:00 16:00");
        Unit added = ShiftEdits.allow(ShiftEdits.add(unit, office), office.code(), Takers.ALIKE.of(unit, office));

        assertThat(added.people())
                .extracting(person -> person.mayWork(office.code()))
                .containsExactly(false, true, true);
        assertThat(shown(added)).isEqualTo(shown(unit));
    }
}
