package org.roulement.tasks.search;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.Meeting;
import org.roulement.tasks.Span;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskTerm;

/** Seeded weeks of tasks, drawn with the figures of T. Lapègue's thesis (École des Mines de Nantes, 2014). */
public final class Weeks {
    public static final DateRange WEEK = new DateRange(Units.START, Units.START.plusDays(6));

    private final Random random;

    private Weeks(long seed) {
        random = new Random(seed);
    }

    /** {@code load} is the mean minutes of tasks for a person, which gives the number of people. */
    public static Unit draw(int tasks, int load, boolean rareSkills, long seed) {
        return new Weeks(new SplittableRandom(seed).nextLong()).unit(tasks, load, rareSkills);
    }

    /** The 24 settings come in turn: 100 to 400 tasks, a load of 600 to 1,000, and rare skills or none. */
    static Unit numbered(int number) {
        int setting = number % 24;
        return draw(100 + 100 * (setting / 6), 600 + 200 * (setting / 2 % 3), setting % 2 == 1, number);
    }

    private Unit unit(int count, int load, boolean rareSkills) {
        List<Task> tasks = IntStream.range(0, count)
                .mapToObj(number -> task("t" + number, rareSkills))
                .toList();
        int size = (int) Math.round(tasks.stream()
                        .mapToLong(task -> task.span().length().toMinutes())
                        .sum()
                / (double) load);
        List<List<String>> skills =
                Stream.<List<String>>generate(ArrayList::new).limit(size).toList();
        for (int skill = 0; skill < (rareSkills ? 13 : 10); skill++) {
            double chance = skill < 10 ? 0.8 : 0.2;
            List<List<String>> holders =
                    skills.stream().filter(own -> random.nextDouble() < chance).toList();
            for (List<String> own : holders.isEmpty() ? List.of(skills.get(random.nextInt(size))) : holders) {
                own.add("s" + skill);
            }
        }
        List<Person> people = IntStream.range(0, size)
                .mapToObj(rank ->
                        Person.named(new PersonId("p" + rank), "Person " + rank).withSkills(skills.get(rank), Map.of()))
                .toList();
        List<Absence> absences = new ArrayList<>();
        List<Meeting> meetings = new ArrayList<>();
        TaskBook book = TaskBook.EMPTY
                .withTasks(tasks)
                .withTerms(new IntSettings<>(Map.of(TaskTerm.GAP, 0, TaskTerm.LUNCH_IN_PIECES, 1)));
        for (Person person : people) {
            boolean away = false;
            for (LocalDate date : WEEK.dates()) {
                away = random.nextDouble() < (away ? 0.7 : 0.1);
                if (away) {
                    absences.add(new Absence(person.id(), DateRange.of(date), Absence.ANNUAL_LEAVE));
                } else if (random.nextDouble() < 0.05) {
                    LocalDateTime start = date.atStartOfDay().plusMinutes(even(480, 840));
                    meetings.add(
                            new Meeting("Meeting", new Span(start, start.plusMinutes(even(60, 240))), person.id()));
                }
            }
            // Roulement reduces a target for days away. Moving all targets by one amount changes no spread.
            book = book.withOwnTerms(person.id(), new IntSettings<>(Map.of(TaskTerm.TARGET, even(600, 900))));
        }
        return Unit.empty("Week", Units.START)
                .edit()
                .people(people)
                .absences(absences)
                .build()
                .with(book.withMeetings(meetings));
    }

    private Task task(String id, boolean rareSkills) {
        double when = random.nextDouble();
        int start = random.nextDouble() < 0.9
                ? 1440 * random.nextInt(5)
                        + (when < 0.5 ? normal(480, 60, 120) : when < 0.9 ? even(600, 1199) : even(1200, 1799))
                : even(5 * 1440 + 360, 7 * 1440 + 359);
        double kind = random.nextDouble();
        int length = kind < 0.05 ? even(5, 15) : kind < 0.7 ? normal(50, 10, 20) : even(120, 300);
        int skill = rareSkills && random.nextDouble() < 0.05 ? 10 + random.nextInt(3) : random.nextInt(10);
        LocalDateTime from = Units.START.atStartOfDay().plusMinutes(start);
        return Task.open(
                id, new Task.Kind(id, List.of("s" + skill), null), new Span(from, from.plusMinutes(length)), null);
    }

    private int even(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private int normal(int mean, int deviation, int within) {
        return IntStream.generate(() -> (int) Math.round(deviation * random.nextGaussian()))
                        .filter(by -> Math.abs(by) <= within)
                        .findFirst()
                        .orElseThrow()
                + mean;
    }
}
