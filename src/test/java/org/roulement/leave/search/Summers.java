package org.roulement.leave.search;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Campaign;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.leave.Campaigns;
import org.roulement.leave.Wish;

/** Seeded summers in which most people want the same weeks. */
final class Summers {
    static final DateRange PERIOD = Units.days("2027-06-21", "2027-09-12");

    /** How much each Monday is wanted as the start of three weeks. */
    private static final int[] APPEAL = {2, 2, 3, 6, 5, 7, 12, 5, 3, 2};

    private Summers() {}

    /** The summer ward of thirty twice over, with no leave yet and three choices each. A third are parents. */
    static Unit ofSixty(int seed, boolean withTerms) {
        Unit ward = Units.fixture("leave-summer");
        Unit unit = ward.edit()
                .people(ward.people().stream()
                        .flatMap(person -> Stream.of(
                                person,
                                person.withId(new PersonId(person.id() + "b")).withName(person.name() + " b")))
                        .toList())
                .absences(List.of())
                .demand(ward.demand().stream()
                        .map(need -> new Need(
                                need.subject(),
                                twice(need.min()),
                                twice(need.target()),
                                twice(need.max()),
                                need.dates()))
                        .toList())
                .build();
        Random random = new Random(seed);
        List<Integer> urn = IntStream.range(0, APPEAL.length)
                .boxed()
                .flatMap(week -> Collections.nCopies(APPEAL[week], week).stream())
                .toList();
        for (Person person : unit.people()) {
            unit = Wish.added(
                    unit,
                    person.id(),
                    Absence.ANNUAL_LEAVE,
                    Stream.generate(() -> urn.get(random.nextInt(urn.size())))
                            .distinct()
                            .limit(3)
                            .map(week -> new DateRange(PERIOD.date(7 * week), PERIOD.date(7 * week + 20)))
                            .toList());
        }
        List<PersonId> parents = unit.people().stream()
                .map(Person::id)
                .filter(person -> random.nextInt(3) == 0)
                .toList();
        return Campaigns.put(
                unit,
                null,
                withTerms
                        ? new Campaign(
                                PERIOD,
                                3,
                                Map.of("", 20),
                                0,
                                parents,
                                List.of(Units.days("2027-07-03", "2027-08-31")),
                                List.of())
                        : Campaigns.termsOf(unit, PERIOD));
    }

    private static List<Integer> twice(List<Integer> numbers) {
        return numbers.stream()
                .map(number -> Math.min(Need.NO_LIMIT, 2 * number))
                .toList();
    }
}
