package org.roulement.cycles.search;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.Dated;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.rules.LawPack;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;

/** Made-up wards of 40: nurses, care assistants and a night team of both, with a third of each part time. */
final class MixedWards {
    private static final List<String> FRACTIONS = List.of("0.8", "0.8", "0.8", "0.5", "0.6", "0.75", "0.9");

    private MixedWards() {}

    /** The least cover takes about 85 % of the hours of the day teams' contracts, which leaves the rest for leave. */
    static Unit of(int seed) {
        Random random = new Random(seed);
        int nurses = 14 + random.nextInt(5);
        int nights = 8 + random.nextInt(3);
        List<Person> people = new ArrayList<>();
        team(people, random, "nurses", nurses, List.of("IDE"), "M S");
        team(people, random, "assistants", 40 - nurses - nights, List.of("AS"), "M S");
        team(people, random, "nights", nights, List.of("IDE", "AS"), "N");
        Unit unit = Unit.empty("Ward " + seed, Units.START)
                .edit()
                .holidays("FR")
                .law(LawPack.HOSPITAL)
                .shifts(Stream.of("M 06:45 14:15", "S 13:45 21:15", "N 21:00 07:00")
                        .map(Units::shift)
                        .toList())
                .people(people)
                .build();
        unit = unit.edit()
                .cycles(Stream.of("nurses", "assistants", "nights")
                        .map(name -> Cycle.toDesign(
                                name,
                                CycleEdits.suggestedWeeks(people.stream()
                                        .filter(person -> name.equals(person.cycle()))
                                        .count())))
                        .toList())
                .demand(Stream.of(
                                days(people, "nurses", "IDE"),
                                days(people, "assistants", "AS"),
                                List.of(need("N", "IDE", 1, 1), need("N", "AS", 1, 1), need("N", null, 2, 2)))
                        .flatMap(List::stream)
                        .toList())
                .build();
        return Units.ruled(
                unit,
                "{'rule': 'run', 'of': ['work'], 'max': 5}, {'rule': 'run', 'of': ['N'], 'max': 4}, {'rule': 'whole-weekends'}");
    }

    private static void team(
            List<Person> people, Random random, String cycle, int size, List<String> jobs, String shifts) {
        for (int nth = 0; nth < size; nth++) {
            boolean partTime = people.size() % 3 == 2;
            BigDecimal fraction = new BigDecimal(partTime ? FRACTIONS.get(random.nextInt(FRACTIONS.size())) : "1");
            String job = jobs.get(nth % jobs.size());
            WorkingTime time = new WorkingTime(
                    fraction,
                    shifts.equals("N") ? new BigDecimal("32.5").multiply(fraction) : null,
                    null,
                    partTime && random.nextInt(3) == 0 && fraction.doubleValue() <= 0.8
                            ? List.of(DayOfWeek.WEDNESDAY)
                            : List.of());
            String id = "p" + (people.size() + 1);
            people.add(Person.named(new PersonId(id), id)
                    .withJob(job)
                    .withSkills(List.of(job))
                    .withShifts(Units.codes(shifts))
                    .withSeat(new Seat(cycle, null))
                    .withContract(Contract.FULL_TIME.withTime(Dated.always(time))));
        }
    }

    private static List<Need> days(List<Person> people, String cycle, String skill) {
        double shifts = 0.85
                * people.stream()
                        .filter(person -> cycle.equals(person.cycle()))
                        .mapToDouble(
                                person -> person.contract().latest().fraction().doubleValue())
                        .sum()
                * 35
                / 7.5;
        int weekend = (int) (shifts / 11);
        int weekday = (int) ((shifts - 2 * weekend) / 5);
        return List.of(
                need("M", skill, weekday - weekday / 2, weekend - weekend / 2),
                need("S", skill, weekday / 2, weekend / 2));
    }

    private static Need need(String shift, String skill, int weekday, int weekend) {
        return new Need(
                new Need.Subject(new Code(shift), null, skill),
                List.of(weekday, weekday, weekday, weekday, weekday, weekend, weekend),
                List.of(),
                List.of(),
                null);
    }
}
