package org.roulement.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.fixture;
import static org.roulement.Units.lawful;
import static org.roulement.Units.row;
import static org.roulement.Units.written;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.edit.SettingEdits;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.entry.Change;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Shift;
import org.roulement.io.history.HistoryWords;
import org.roulement.io.history.PastEdit;
import org.roulement.planning.Plans;

class HistoryTest {
    private static final DateRange WEEK = days("2027-01-11", "2027-01-17");

    @TempDir
    Path folder;

    private Workspace open() {
        Units.FILES.write(folder.resolve("a.roulement"), alone("M M M M M - -"));
        return Units.open(folder.resolve("a.roulement"));
    }

    private static List<String> said(Workspace workspace) {
        return workspace.history().stream()
                .map(new HistoryWords(ENGLISH, workspace.unit())::what)
                .toList();
    }

    @Test
    void editsAreToldInWordsOutliveTheWindowAndLeaveWhenUndone() {
        try (Workspace workspace = open()) {
            workspace.edit(unit -> written(unit, "2027-01-11", "S"));
            workspace.edit(unit -> written(unit, "2027-01-13", "CA CA"));
            workspace.edit(unit -> TeamEdits.add(unit, List.of("Bob"), person -> person));
            workspace.edit(unit -> unit.edit().name("Other").build());
            workspace.undo();
        }
        try (Workspace workspace = Units.open(folder.resolve("a.roulement"))) {
            assertThat(said(workspace))
                    .containsExactly(
                            "Team: added Bob", "ann · Wed 13 – Thu 14 Jan: Annual leave", "ann · Mon 11 Jan: M → S");
        }
    }

    @Test
    void oneEditIsRevertedAloneAndKnowsWhenLaterOnesTouchItsCells() {
        try (Workspace workspace = open()) {
            workspace.edit(unit -> written(unit, "2027-01-11", "S CA"));
            workspace.edit(unit -> written(unit, "2027-01-13", "CA"));
            PastEdit first = workspace.history().get(1);
            assertThat(first.overtakenCells(workspace.unit())).isEmpty();
            assertThat(row(first.reverted(Units.JSON, workspace.unit()), 0, WEEK))
                    .isEqualTo("M M CA M M - -");
            workspace.edit(unit -> written(unit, "2027-01-11", "N"));
            assertThat(first.overtakenCells(workspace.unit()))
                    .extracting(Change::date)
                    .containsExactly(WEEK.first());
        }
    }

    @Test
    void anyEditRevertedAtOnceGivesBackTheSamePlanningAndSettings() {
        Unit unit = Units.asBuilt(fixture("every-key"));
        Shift shift = unit.shifts().get(0);
        DateRange year = days("2027-01-01", "2027-12-31");
        for (Unit after : List.of(
                TeamEdits.erase(unit, new PersonId("c")),
                SettingEdits.withLaw(unit, null),
                unit.edit().counters(List.of()).grades(List.of()).build(),
                ShiftEdits.replace(unit, shift, new Shift(new Code("X"), "X", shift.start(), shift.end())),
                EntryEdits.note(unit, null, LocalDate.parse("2027-03-03"), "Other"))) {
            Unit back = UnitValidator.validated(PastEdit.read(PastEdit.between(Units.JSON, unit, after, Instant.EPOCH)
                            .write())
                    .orElseThrow()
                    .reverted(Units.JSON, after));
            assertThat(Planning.of(back, year).differences(Planning.of(unit, year)))
                    .isZero();
            assertThat(back.edit().absences(unit.absences()).build()).isEqualTo(unit);
        }
    }

    @Test
    void aPublishedVersionStaysWholeWhateverChangesAfter() {
        Unit published = EntryEdits.publish(written(alone("M M M M M - -"), "2027-01-11", "S CA"), WEEK, Units.START);
        Unit changed = written(published, "2027-01-11", "M M");
        assertThat(row(Plans.published(changed, WEEK, 1), 0, WEEK)).isEqualTo("S CA M M M - -");
        assertThat(new Published(changed, WEEK).changes(Planning.of(changed, WEEK)))
                .hasSize(2);
        assertThatThrownBy(() -> ShiftEdits.remove(changed, changed.shifts().get(1)))
                .isInstanceOfSatisfying(
                        BadInput.class, bad -> assertThat(ENGLISH.say(bad)).contains("published version 1"));
        assertThat(EntryEdits.isLate(lawful(alone("M M M M M - -")), WEEK, Units.START))
                .isTrue();
        assertThat(EntryEdits.isLate(lawful(changed), WEEK, Units.START)).isFalse();
    }
}
