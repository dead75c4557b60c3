package org.roulement.tasks.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.Span;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskEdits;
import org.roulement.tasks.Tasks;

/**
 * A task that the searches would give breaks nothing in the planning's check, and one that they refuse for a rule does.
 */
class TaskAgreementTest {
    /** The clocks change on its second Sunday. */
    private static final DateRange PERIOD = Units.days("2027-03-15", "2027-04-04");

    private static final int SEEDS = Integer.getInteger("seeds", 1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'law': 'fr-public-hospital'
            'law': 'fr-public-hospital', 'lawValues': {'fortnight': {'on': false}, '48-hours': {'on': false}}
            'law': 'fr-labour-code'
            'law': 'eu-working-time', 'lawValues': {'daily-rest': {'on': false}, 'weekly-rest': {'hours': 72}}
            'rules': [{'rule': 'quota', 'of': ['work'], 'max': 4, 'weeks': 1}, {'rule': 'run', 'of': ['work'], 'max': 3}]
            'rules': [{'rule': 'hours', 'max': 30, 'days': 5}, {'rule': 'weekend-rhythm', 'max': 1, 'weeks': 2}]
            'rules': [{'rule': 'count', 'of': ['off'], 'min': 2, 'days': 6}, {'rule': 'quota-hours', 'max': 60, 'weeks': 2}]
            'rules': [{'rule': 'whole-weekends'}, {'rule': 'run', 'of': ['off'], 'min': 2}]
            """)
    void onSeededDays(String keys) {
        int refused = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(31L * keys.hashCode() + seed);
            Unit unit = Units.with(drawn(random), keys);

            for (Task task : TaskBook.of(unit).tasks()) {
                Fault fault = TaskCheck.of(unit, PERIOD).open().stream()
                        .filter(open -> open.task().equals(task))
                        .map(open -> open.obstacles().get(0).fault())
                        .findFirst()
                        .orElse(Fault.BUSY);
                Unit next = TaskEdits.give(unit, task, Units.ANN);
                if (fault == Fault.NONE || fault == Fault.RULE) {
                    assertThat(PlanningCheck.whole(next, PERIOD).broken() > 0)
                            .as("%s, seed %d", task, seed)
                            .isEqualTo(fault == Fault.RULE);
                }
                unit = fault == Fault.NONE ? next : unit;
                refused += fault == Fault.RULE ? 1 : 0;
            }
        }
        assertThat(refused).isPositive();
    }

    /** Ann's terms are so wide that the rules decide. Someone else has a task in every week, which is so given out. */
    private static Unit drawn(Random random) {
        int first = Tasks.WEEK.indexOf(PERIOD.first()) + 1;
        Unit unit = Tasks.open(
                2,
                IntStream.range(0, 45)
                        .mapToObj(task -> {
                            LocalTime start = LocalTime.of(6, 0)
                                    .plusMinutes(30L * random.nextInt(random.nextInt(6) == 0 ? 36 : 20));
                            return (first + random.nextInt(PERIOD.length())) + " " + start + " "
                                    + start.plusMinutes(30L * (4 + random.nextInt(7)));
                        })
                        .collect(Collectors.joining(", ")));
        PersonId other = unit.people().get(1).id();
        List<Task> weekly = IntStream.range(-1, 4)
                .mapToObj(week -> Task.open(
                                "w" + week,
                                Task.Kind.named("Round"),
                                Span.on(PERIOD.date(7 * week + 2), new TimeSlot(LocalTime.NOON, LocalTime.of(13, 0))),
                                null)
                        .givenTo(other, true))
                .toList();
        return Units.with(TaskEdits.put(unit, weekly), """
                'taskTerms': {'present': 1440, 'worked': 1440},
                'absences': [{'person': 'ann', 'from': '2027-03-31', 'to': '2027-03-31', 'code': 'MAL'}],
                'onCallKinds': [{'code': 'AST', 'name': 'On call', 'start': '05:00', 'end': '05:50'}],
                'onCall': [{'person': 'ann', 'date': '2027-03-18', 'code': 'AST', 'calls': [{'start': '05:00', 'end': '05:45'}]}]
                """);
    }
}
