package org.roulement.tasks.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.entry.Absence;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.tasks.ProjectEdits;
import org.roulement.tasks.Protocol;
import org.roulement.tasks.Span;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskEdits;
import org.roulement.tasks.TaskWords;
import org.roulement.tasks.Tasks;
import org.roulement.tasks.check.Fault;
import org.roulement.tasks.check.Obstacle;

class TaskSolverTest {
    private static Search brief() {
        return new Search(Duration.ofMillis(400), 1);
    }

    private static TaskProposal plan(Unit unit) {
        return TaskSolver.plan(unit, Tasks.WEEK, brief(), better -> {})
                .proposal()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aDrawnWeekKeepsEveryRule(int seed) {
        Unit drawn = Weeks.draw(100, 400 + 200 * seed, seed == 2, seed);
        Search search = Units.search();
        TaskProposal proposal = TaskSolver.plan(
                        drawn.with(TaskBook.of(drawn).withTerms(TaskBook.EMPTY.terms())),
                        Tasks.WEEK,
                        search,
                        better -> {
                            if (better.report().open().size() <= 15) {
                                search.stop();
                            }
                        })
                .proposal()
                .orElseThrow();
        assertThat(proposal.report().findings()).isEmpty();
        assertThat(proposal.report().open().size()).isBetween(proposal.leastOpen(), 15);
        Unit unit = proposal.unit();
        for (Person person : unit.people()) {
            List<Task> own = TaskBook.of(unit).tasks().stream()
                    .filter(task -> person.id().equals(task.person()))
                    .sorted(Comparator.comparing(task -> task.span().start()))
                    .toList();
            assertThat(own)
                    .allMatch(task -> person.skills().containsAll(task.kind().skills()));
            for (int i = 1; i < own.size(); i++) {
                Span before = own.get(i - 1).span();
                Span span = own.get(i).span();
                assertThat(Duration.between(before.end(), span.start()).toMinutes())
                        .isGreaterThanOrEqualTo(before.workingDay().equals(span.workingDay()) ? 10 : 11 * 60);
            }
        }
    }

    @Test
    void timeIsSharedEvenlyAroundAPin() {
        Unit unit = Tasks.open(2, "1 08:00 11:00, 2 08:00 09:00, 3 08:00 10:00, 4 08:00 12:00");
        TaskProposal proposal =
                plan(TaskEdits.give(unit, TaskBook.of(unit).tasks().get(1), Units.ANN));
        assertThat(proposal.report().spread()).isZero();
        assertThat(TaskBook.of(proposal.unit()).tasks())
                .filteredOn(task -> Units.ANN.equals(task.person()))
                .extracting(Task::id)
                .containsExactly("t1", "t3");
    }

    @Test
    void anUnassignedTaskSaysWhy() {
        TaskProposal proposal = plan(Tasks.open(1, "1 08:00 10:00, 1 09:00 11:00"));
        assertThat(proposal.leastOpen()).isOne();
        assertThat(proposal.report().open())
                .singleElement()
                .satisfies(open ->
                        assertThat(open.obstacles()).extracting(Obstacle::fault).containsExactly(Fault.BUSY));
    }

    @Test
    void mendingMovesOnlyTheTasksOfWhoeverFellIll() {
        Unit planned = plan(Tasks.open(
                        3, "1 08:00 09:00, 1 08:00 09:00, 2 08:00 09:00, 2 08:00 09:00, 3 08:00 09:00, 3 08:00 09:00"))
                .unit();
        Task lost = TaskBook.of(planned).tasks().get(0);
        Unit ill = Units.away(planned, new Absence(lost.person(), DateRange.of(Units.START), Absence.SICKNESS));
        TaskProposal mended = TaskSolver.repair(ill, Tasks.WEEK, brief(), better -> {})
                .proposal()
                .orElseThrow();
        assertThat(mended.changed()).containsExactly(lost.id());
        assertThat(mended.report().open()).isEmpty();
        assertThat(mended.report().findings()).isEmpty();
    }

    @Test
    void theFewestPeopleAndTheAgencyStaffForTheRest() {
        Unit unit = Tasks.open(5, "1 08:00 10:00, 1 09:00 11:00, 1 10:30 12:00, 2 08:00 09:00 ECG, 3 08:00 09:00 ECG");
        Crew crew = FewestPeople.of(unit, Tasks.WEEK, brief()).proposal().orElseThrow();
        assertThat(crew.people()).hasSize(2);
        assertThat(crew.left()).extracting(Task::id).containsExactlyInAnyOrder("t3", "t4");
        Crew agency = FewestPeople.agency(unit, Tasks.WEEK, crew.left(), number -> "Agency " + number, brief());
        assertThat(new TaskWords(Units.ENGLISH, unit).bookings(agency))
                .containsExactly("Agency 1 · Tue 5 Jan 08:00–09:00 · ECG", "Agency 1 · Wed 6 Jan 08:00–09:00 · ECG");
    }

    @Test
    void aProtocolIsStampedAndMovesAsOne() {
        Protocol.Step step =
                new Protocol.Step(1, Task.Kind.named("Dose"), new TimeSlot(LocalTime.of(8, 0), LocalTime.of(9, 0)));
        Protocol protocol = Protocol.of("Trial", List.of(step, new Protocol.Step(8, step.kind(), step.time())));
        Unit unit = ProjectEdits.stamp(Tasks.open(1, "1 15:00 16:00"), protocol, Units.START, "A");
        Unit moved = ProjectEdits.moveSeries(
                unit,
                TaskBook.of(unit).tasks().stream()
                        .map(Task::series)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow(),
                2);
        assertThat(TaskBook.of(moved).tasks())
                .extracting(task -> task.span().workingDay().getDayOfMonth())
                .containsExactlyInAnyOrder(4, 6, 13);
    }
}
