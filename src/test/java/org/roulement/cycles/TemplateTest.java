package org.roulement.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.START;
import static org.roulement.Units.alone;
import static org.roulement.Units.codes;
import static org.roulement.Units.lawful;
import static org.roulement.Units.said;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Shift;

class TemplateTest {
    private static final Unit HOSPITAL = lawful(Unit.empty("Ward", START));

    private static Template named(String id) {
        return Template.all().stream()
                .filter(template -> template.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static List<Finding> breaches(Template template, Unit unit) {
        return template.breaches(unit, template.shiftsFor(unit, ENGLISH));
    }

    @Test
    void theDesignedOnesKeepTheHospitalLaw() {
        assertThat(Lists.without(Template.all(), Template::classic))
                .hasSize(4)
                .allSatisfy(template -> assertThat(breaches(template, HOSPITAL)).isEmpty());
    }

    @Test
    void theLongWeekIsJudgedByTheUnitsOwnLaw() {
        Template pitman = named("pitman");
        Unit alone = pitman.alone(HOSPITAL, pitman.shiftsFor(HOSPITAL, ENGLISH));
        assertThat(said(alone, breaches(pitman, HOSPITAL))).anyMatch(said -> said.contains("60 h"));
        assertThat(breaches(pitman, Unit.empty("Ward", START))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"five-teams", "metropolitan", "continental", "dupont", "four-on"})
    void theContinuousOnesHaveOneTeamOnEachShiftEveryDay(String id) {
        Cycle cycle = named(id).cycle();
        for (long day = 0; day < cycle.length(); day++) {
            long today = day;
            assertThat(IntStream.rangeClosed(1, cycle.lines())
                            .mapToObj(line -> cycle.codeFor(line, today))
                            .filter(code -> !code.isRest()))
                    .containsExactlyInAnyOrderElementsOf(
                            named(id).shifts().stream().map(Shift::code).toList());
        }
    }

    @Test
    void lettersTakeTheUnitsClosestShiftsOrNewCodes() {
        Unit unit = alone(List.of("AM 06:45 14:15", "S 09:00 12:00", "NU 21:00 07:00"), "- - - - - - -");
        assertThat(named("three-shifts").shiftsFor(unit, ENGLISH))
                .extracting(Shift::code)
                .isEqualTo(codes("AM S2 NU"));
    }
}
