package org.roulement.staffing.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.edit.Edits;
import org.roulement.core.edit.FromDate;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.rules.check.Quality;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.RestKind;
import org.roulement.core.work.Shift;
import org.roulement.io.pages.Comparison;
import org.roulement.io.text.QualityWords;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.Wards;
import org.roulement.staffing.team.Job;

class WhatIfTest {
    private static final Code M = new Code("M");
    private static final Code S = new Code("S");

    @TempDir
    Path folder;

    /** Another shift, another need, a rule more and one fewer, and Bob at 50 %. */
    private final Unit unit = Units.with(Wards.twoJobs(), """
            'cycles':[{'name':'Day','length':2}],
            'whatIfs':[{'name':'Late','shifts':[{'code':'L','name':'Late','start':'15:00','end':'22:00'}],
              'demand':[{'shift':'L','skill':'IDE','min':[1,1,1,1,1,0,0]},{'shift':'M','min':[3,3,3,3,3,0,0]}],
              'removedDemand':[{'shift':'S','skill':'IDE'}],
              'rules':[{'rule':'run','of':['M'],'max':4,'cycle':'Day'},{'rule':'run','of':['L'],'max':2,'who':['bob']}],
              'team':[{'person':'bob','percent':50},{'job':'Assistant','percent':100}]}]""");

    private static Variant variant(Unit of) {
        return Variant.of(of, Staffing.of(of).whatIfs().get(0), Wards.TODAY, Units.ENGLISH);
    }

    private static Unit renamed(Unit of, Code code, String to) {
        Shift old = of.shift(code).orElseThrow();
        return Edits.accepted(of, ShiftEdits.replace(of, old, new Shift(new Code(to), old.name(), old.times(), true)));
    }

    private static List<String> needs(Unit of) {
        return of.demand().stream()
                .map(need -> need.subject() + " " + need.least(DayOfWeek.MONDAY))
                .toList();
    }

    @Test
    void itIsStoredAndChangesNothingUntilItIsAdopted() {
        Path file = folder.resolve("unit.roulement");
        Units.FILES.write(file, unit);
        Unit stored = Units.FILES.read(file);
        Unit adopted = Edits.accepted(
                stored,
                WhatIfEdits.adopted(stored, Staffing.of(stored).whatIfs().get(0), null, Wards.TODAY, Units.ENGLISH));

        assertThat(Staffing.of(stored)).isEqualTo(Staffing.of(unit));
        assertThat(needs(adopted)).containsExactly("M (IDE) 1", "M 3", "L (IDE) 1");
        assertThat(adopted.people())
                .extracting(person -> person.job() + Job.percent(adopted, person))
                .containsExactly("Nurse100", "Nurse50", "Assistant100", "Assistant100");
        assertThat(Staffing.of(adopted).whatIfs()).isEmpty();
    }

    @Test
    void itFollowsARenamedShiftEvenOntoACodeOfItsOwn() {
        assertThat(needs(variant(renamed(unit, M, "A")).unit())).containsExactly("A (IDE) 1", "A 3", "L (IDE) 1");
        assertThat(needs(variant(renamed(unit, M, "L")).unit())).containsExactly("L (IDE) 1", "L 3", "L2 (IDE) 1");
        assertThat(variant(renamed(renamed(unit, M, "L"), S, "M")).lost()).isEmpty();
    }

    @Test
    void itFollowsARenamedCycle() {
        Cycle cycle = unit.cycles().get(0);
        Unit renamed = Edits.accepted(unit, CycleEdits.change(unit, cycle, cycle.withName("Week"), List.of()));

        assertThat(variant(renamed).unit().rules())
                .anyMatch(rule -> "Week".equals(rule.scope().cycle()));
    }

    @Test
    void whatItNamesCanBeRemovedAndItSaysWhatItLost() {
        Unit free = unit.edit().rules(List.of()).build();
        Unit noShift =
                Edits.accepted(free, ShiftEdits.remove(free, free.shift(M).orElseThrow()));
        Unit noCycle =
                Edits.accepted(unit, CycleEdits.remove(unit, unit.cycles().get(0)));
        Unit noBob = Edits.accepted(unit, TeamEdits.erase(unit, Units.BOB));
        Unit noSkill = Edits.accepted(
                unit,
                unit.withPeople(person -> person.withSkills(List.of()))
                        .edit()
                        .demand(List.of())
                        .build());

        assertThat(variant(noShift).lost()).hasSize(2).anyMatch(lost -> lost.startsWith("Need for M"));
        assertThat(needs(variant(noShift).unit())).containsExactly("L (IDE) 1");
        assertThat(variant(noCycle).lost()).hasSize(1);
        assertThat(new String(Units.JSON.write(noBob.withoutBookkeeping()), StandardCharsets.UTF_8))
                .doesNotContain("bob");
        assertThat(Stream.of(noShift, noCycle, noBob, noSkill))
                .allSatisfy(each -> assertThat(
                                WhatIfTable.of(Units.ENGLISH, Column.all(each, Wards.TODAY, Units.ENGLISH))
                                        .heads())
                        .containsExactly("Today", "Late"));
    }

    @Test
    void editsOfItsCopyAreKeptAsDifferencesAndOthersAreRefused() {
        Unit today = Wards.twoJobs();
        Shift morning = today.shift(M).orElseThrow();
        Unit edited = Units.lawful(
                ShiftEdits.replace(today, morning, new Shift(M, "Early", LocalTime.of(6, 0), LocalTime.of(14, 0)))
                        .edit()
                        .rules(List.of())
                        .build());
        WhatIf whatIf = WhatIfEdits.towards(today, WhatIf.named("A"), edited, Wards.TODAY, Units.ENGLISH);

        assertThat(Variant.of(today, whatIf, Wards.TODAY, Units.ENGLISH).unit()).isEqualTo(edited);
        assertThat(whatIf.needs()).isEmpty();
        assertThatThrownBy(() -> WhatIfEdits.towards(
                        today,
                        whatIf,
                        ShiftEdits.put(edited, null, new RestKind(new Code("RH"), "Rest")),
                        Wards.TODAY,
                        Units.ENGLISH))
                .isInstanceOf(BadInput.class);
    }

    @Test
    void adoptingLeavesAClosedMonthAlone() {
        Unit closed = Units.with(
                Units.alone("M M M M M - -"),
                "'closedUntil':'2027-01-31','whatIfs':[{'name':'Half','team':[{'person':'ann','percent':50}]}]");
        LocalDate march = LocalDate.of(2027, 3, 1);
        Unit adopted = WhatIfEdits.adopted(closed, Staffing.of(closed).whatIfs().get(0), null, march, Units.ENGLISH);

        assertThatThrownBy(() -> Edits.accepted(closed, adopted)).isInstanceOf(BadInput.class);
        assertThat(Edits.accepted(closed, FromDate.applied(closed, adopted, march))
                        .people()
                        .get(0)
                        .contract()
                        .time()
                        .since())
                .isEqualTo(march);
    }

    /** A Friday night ends on Saturday, and was counted as a weekend worked by the figures but not by the rule. */
    @Test
    void oneWeekendInThreeNeverHasTwoInARow() {
        Unit nights = Wards.with(
                "'shifts':[{'code':'N','name':'N','start':'21:00','end':'07:00'}],'demand':[{'shift':'N','min':[1,1,1,1,1,1,1]}]");
        Unit varied = WhatIfEdits.oneWeekendIn(nights, 3);
        Unit kept = WhatIfEdits.put(
                nights,
                null,
                WhatIfEdits.towards(nights, WhatIf.named("One in 3"), varied, Wards.TODAY, Units.ENGLISH));
        Column counted = Column.all(kept, Wards.TODAY, Units.ENGLISH).get(1);
        Comparison table = WhatIfTable.of(
                Units.ENGLISH,
                List.of(new Column(
                        counted.whatIf(),
                        counted.variant(),
                        Wards.team(counted.variant().unit()),
                        List.of())));

        assertThat(table.rows())
                .filteredOn(
                        row -> row.name().equals(QualityWords.name(Units.ENGLISH, Quality.Aspect.WEEKENDS_IN_A_ROW)))
                .extracting(row -> row.figures().get(0).text())
                .containsExactly("1");
        assertThat(Wards.printed(kept, table).pages()).isOne();
    }
}
