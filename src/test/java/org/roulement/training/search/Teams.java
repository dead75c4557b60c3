package org.roulement.training.search;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.entry.Absence;
import org.roulement.core.team.FormerSkill;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Shift;
import org.roulement.training.Opening;
import org.roulement.training.Post;
import org.roulement.training.Posting;
import org.roulement.training.Priorities;
import org.roulement.training.Training;
import org.roulement.training.TrainingBook;
import org.roulement.training.TrainingPlan;
import org.roulement.training.TrainingSettings;

/** Seeded teams on posts, over 18 months. */
final class Teams {
    static final DateRange PERIOD =
            new DateRange(Units.START, Units.START.plusMonths(18).minusDays(1));

    private Teams() {}

    /**
     * The posts need a little over half of those who work on a day. With rest days, everyone works five days in seven.
     */
    static Unit draw(int size, int postCount, boolean restDays, int seed) {
        Random random = new Random(seed);
        List<PersonId> ids =
                IntStream.range(0, size).mapToObj(i -> new PersonId("p" + i)).toList();
        int[] needs = new int[postCount];
        for (int place = 0; place < size * (restDays ? 0.4 : 0.55); place++) {
            needs[place < postCount ? place : random.nextInt(postCount)]++;
        }
        List<Map<String, Integer>> levels =
                Stream.<Map<String, Integer>>generate(HashMap::new).limit(size).toList();
        List<Post> posts = new ArrayList<>();
        for (int need : needs) {
            String code = "T" + posts.size();
            List<PersonId> drawn = new ArrayList<>(ids);
            Collections.shuffle(drawn, random);
            int competent = Math.min(size, (restDays ? 4 : 3) * need + random.nextInt(2));
            for (int i = 0; i < size; i++) {
                levels.get(ids.indexOf(drawn.get(i)))
                        .put(code, i < competent ? 3 + random.nextInt(2) : 1 + random.nextInt(5) / 4);
            }
            int least = 5 + random.nextInt(16);
            posts.add(new Post(
                    code,
                    "",
                    need,
                    need + 1,
                    least,
                    least + 20 + random.nextInt(31),
                    random.nextInt(3) == 0 ? drawn.subList(0, Math.min(competent, need + 2)) : List.of(),
                    List.of(10 + random.nextInt(21), 20 + random.nextInt(31), 60 + random.nextInt(61)),
                    competent + need + 1,
                    null,
                    Opening.ALWAYS,
                    List.of()));
        }
        List<Person> people = new ArrayList<>();
        List<Absence> absences = new ArrayList<>();
        Map<PersonId, Training> standing = new HashMap<>();
        List<Posting> pins = new ArrayList<>();
        for (PersonId id : ids) {
            String wished = "T" + random.nextInt(postCount);
            people.add(Person.named(id, id.value())
                    .withSeat(restDays ? new Seat("Cycle", 1 + people.size() % 7) : null));
            standing.put(
                    id,
                    new Training(
                            levels.get(people.size() - 1), null, new Priorities(List.of(List.of(wished))), Map.of()));
            for (int day = random.nextInt(80); day < PERIOD.length(); day += 45 + random.nextInt(70)) {
                int length = List.of(2, 7, 7, 7, 14, 21).get(random.nextInt(6));
                absences.add(new Absence(
                        id, new DateRange(PERIOD.date(day), PERIOD.date(day + length - 1)), Absence.ANNUAL_LEAVE));
            }
            if (random.nextInt(10) == 0) {
                int day = random.nextInt(PERIOD.length() - 30);
                pins.add(new Posting(id, wished, new DateRange(PERIOD.date(day), PERIOD.date(day + 27)), true));
            }
        }
        List<Code> weeks = IntStream.range(0, 49)
                .mapToObj(day -> Math.floorMod(day - day / 7, 7) < 2 ? Code.REST : new Code("D"))
                .toList();
        return UnitValidator.validated(Unit.empty("Drawn", Units.START)
                .edit()
                .law(null)
                .shifts(List.of(new Shift(new Code("D"), "Day", LocalTime.of(8, 0), LocalTime.of(15, 0))))
                .cycles(List.of(Cycle.of("Cycle", weeks)))
                .people(people)
                .absences(absences)
                .build()
                .with(new TrainingBook(
                        posts, standing, TrainingPlan.NONE.withPostings(pins), TrainingSettings.USUAL, List.of())));
    }

    /** The same team with people who come, go, gain a skill and lose one, and with posts that close on some days. */
    static Unit unsettled(Unit unit, int seed) {
        Random random = new Random(seed);
        Unit moving = unit.withPeople(person -> {
            LocalDate date = PERIOD.date(random.nextInt(170));
            return switch (random.nextInt(6)) {
                case 0 -> person.withContract(person.contract().withDates(new Validity(null, date)));
                case 1 -> person.withContract(person.contract().withDates(new Validity(date, null)));
                case 2 -> person.withSkills(List.of("T0"), Map.of("T0", date));
                case 3 -> person.withFormerSkills(List.of(new FormerSkill("T2", new Validity(null, date))));
                default -> person;
            };
        });
        return moving.with(TrainingBook.of(moving)
                .withPosts(Post.allOf(moving).stream()
                        .map(post -> post.withOpening(
                                new Opening(Opening.EVERY_DAY.subList(random.nextInt(2), 5 + random.nextInt(3)), null)))
                        .toList()));
    }
}
