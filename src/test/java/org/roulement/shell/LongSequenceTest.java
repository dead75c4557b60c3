package org.roulement.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.roulement.Units;
import org.roulement.core.accounts.Heading;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.rules.time.Spell;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.history.PastEdit;

/**
 * Long seeded sequences of every edit, undo, revert, closing and reopening, on a stored unit. {@code -Dseeds=100} tries
 * more.
 */
class LongSequenceTest {
    private static final int STEPS = Integer.getInteger("steps", 130);
    private static final DateRange DAYS = RandomEdits.DAYS;

    @TempDir
    Path folder;

    private Workspace workspace;
    private final Map<PersonId, String> everyone = new HashMap<>();
    private final Map<String, Integer> done = new TreeMap<>();

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 1));
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void thePastHoldsLawAndAccountsAgreeAndNobodyIsLost(int seed) {
        Path file = folder.resolve("ward.roulement");
        Units.FILES.write(file, Units.fixture("every-key-2"));
        workspace = Units.open(file);
        Random random = new Random(seed);
        RandomEdits edits = new RandomEdits(random);
        PlanningCheck check = new PlanningCheck(new LoweredPlanning(workspace.unit(), DAYS));
        for (int step = 0; step < STEPS; step++) {
            Unit before = workspace.unit();
            int kind = random.nextInt(100);
            try {
                if (kind < 72) {
                    edit(edits.next(before));
                } else if (kind < 80) {
                    revert(random);
                } else if (kind < 87) {
                    workspace.undo();
                    Unit undone = workspace.unit();
                    if (random.nextBoolean() && !undone.equals(before)) {
                        workspace.redo();
                        assertThat(workspace.unit()).isEqualTo(before);
                    }
                    done.merge("undo", 1, Integer::sum);
                } else if (kind < 93) {
                    workspace.edit(unit -> EntryEdits.closeUntil(
                            unit,
                            random.nextInt(3) == 0
                                    ? null
                                    : YearMonth.of(2027, 1 + random.nextInt(3)).atEndOfMonth()));
                } else if (kind < 96 && before.people().size() > 3) {
                    PersonId gone = before.people()
                            .get(random.nextInt(before.people().size()))
                            .id();
                    workspace.edit(unit -> TeamEdits.erase(unit, gone));
                    assertThat(workspace.unit().people())
                            .hasSize(before.people().size() - 1);
                } else {
                    workspace.close();
                    workspace = Units.open(file);
                    assertThat(workspace.unit()).isEqualTo(before);
                    assertThat(Units.JSON.read(Units.JSON.write(before))).isEqualTo(before);
                }
            } catch (BadInput refused) {
                assertThat(workspace.unit()).as(Units.ENGLISH.say(refused)).isEqualTo(before);
            }
            Unit after = workspace.unit();
            if (!after.equals(before) && before.closedUntil() != null && after.closedUntil() != null) {
                assertSameUntil(
                        before,
                        after,
                        Collections.min(List.of(before.closedUntil(), after.closedUntil())),
                        "closed, at step " + step);
            }
            assertNoIdIsReused(after);
            if (step % 3 != 0) {
                continue;
            }
            PlanningReport report = check.check(after);
            assertLawAndAccountsAgree(after, check.lowered());
            if (step % 30 == 0) {
                assertThat(report.findings())
                        .as("checked edit by edit, and afresh")
                        .containsExactlyInAnyOrderElementsOf(
                                PlanningCheck.of(after, DAYS).findings());
            }
        }
        assertThat(done)
                .as("the kinds of step that went through")
                .hasSizeGreaterThan(20)
                .containsKeys("undo", "revert");
    }

    private void edit(RandomEdits.Drawn drawn) {
        Unit before = workspace.unit();
        try {
            workspace.edit(drawn.change());
        } catch (BadInput refused) {
            if (!before.isClosed(drawn.from())) {
                assertThat(refused.reason().key())
                        .as(drawn + ": " + Units.ENGLISH.say(refused))
                        .isIn(
                                "input.outsideContract",
                                "input.awayThatDay",
                                "input.noHalfOfRest",
                                "input.lastWeek",
                                "input.datesReversed");
            }
            throw refused;
        }
        done.merge(drawn.name().replaceFirst("(write|paint) .*", "$1"), 1, Integer::sum);
        assertThat(workspace.unit().ranks().keySet()).containsAll(before.ranks().keySet());
        workspace.unit().people().stream()
                .skip(before.people().size())
                .forEach(added -> assertThat(before.erasedIds()).doesNotContain(added.id()));
        if (drawn.from().isAfter(DAYS.first())) {
            assertSameUntil(before, workspace.unit(), drawn.from().minusDays(1), drawn.toString());
        }
    }

    /** Only taking back someone's arrival may remove them. */
    private void revert(Random random) {
        List<PastEdit> history = workspace.history();
        Unit before = workspace.unit();
        if (!history.isEmpty()) {
            PastEdit edit = history.get(random.nextInt(Math.min(12, history.size())));
            workspace.edit(unit -> edit.reverted(Units.JSON, unit));
            List<String> brought = edit.parts().stream()
                    .filter(part -> part.key().equals("people"))
                    .flatMap(part -> part.added().stream()
                            .map(person -> person.path("id").asText())
                            .filter(id -> part.removed().stream()
                                    .noneMatch(old -> old.path("id").asText().equals(id))))
                    .toList();
            assertThat(workspace.unit().ranks().keySet())
                    .containsAll(
                            Lists.without(List.copyOf(before.ranks().keySet()), id -> brought.contains(id.value())));
            done.merge("revert", 1, Integer::sum);
        }
    }

    /** Names are never changed here, and never given twice. */
    private void assertNoIdIsReused(Unit unit) {
        unit.people()
                .forEach(person -> assertThat(everyone.computeIfAbsent(person.id(), id -> person.name()))
                        .isEqualTo(person.name()));
    }

    private static void assertSameUntil(Unit before, Unit after, LocalDate last, String why) {
        assertThat(Lists.differing(figures(before, last), figures(after, last)))
                .as(why)
                .isEmpty();
    }

    /**
     * Each person's times and entries, read with no help from the code that guards them. Codes are left out, as they
     * may be renamed.
     */
    private static List<String> figures(Unit unit, LocalDate last) {
        DateRange days = new DateRange(DAYS.first(), last);
        Planning planning = Planning.of(unit, days);
        List<String> figures = new ArrayList<>();
        for (Person person : unit.people().stream()
                .sorted(Comparator.comparing(Person::name))
                .toList()) {
            for (int day = 0; day < days.length(); day++) {
                Day held = planning.day(unit.people().indexOf(person), day);
                if (held.employed()) {
                    figures.add(person.id() + " " + days.date(day) + " " + held.absent()
                            + held.segments().stream()
                                    .map(segment -> segment.kind() + " " + segment.time())
                                    .toList() + new TreeSet<>(person.skillsOn(days.date(day))));
                }
            }
            new Ledger(unit, person, 2027)
                    .entries(List.of(Heading.values()), days).stream()
                            .filter(entry -> entry.amount() != 0)
                            .forEach(entry -> figures.add(
                                    person.id() + " " + entry.date() + " " + entry.heading() + " " + entry.amount()));
        }
        return figures;
    }

    private static void assertLawAndAccountsAgree(Unit unit, LoweredPlanning lowered) {
        byte[][] rows = lowered.rows();
        for (int person = 0; person < rows.length; person++) {
            Stretch timeline = lowered.timelineOf(person);
            double[] paid = new double[DAYS.length()];
            new Ledger(unit, unit.people().get(person), 2027)
                    .entries(List.of(Heading.WORKED), DAYS)
                    .forEach(entry -> paid[DAYS.indexOf(entry.date())] += entry.amount());
            double[] counted = new double[DAYS.length()];
            double[] timed = new double[DAYS.length()];
            for (int day = timeline.first(); day <= timeline.last(); day++) {
                Spell spell = timeline.spell(day, rows[person][day]);
                counted[day - timeline.first()] = timeline.minutes(day)[rows[person][day]];
                timed[day - timeline.first()] =
                        (spell == null ? 0 : Interval.total(spell.paid())) + Interval.total(timeline.calls(day));
            }
            assertThat(List.of(Arrays.mismatch(counted, paid), Arrays.mismatch(counted, timed)))
                    .as("the first day that differs")
                    .containsOnly(-1);
        }
    }
}
