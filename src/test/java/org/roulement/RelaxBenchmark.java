package org.roulement;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Deviation;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.demo.Examples;
import org.roulement.engine.Search;
import org.roulement.planning.advice.AbsenceImpact;
import org.roulement.planning.advice.Replacements;
import org.roulement.planning.advice.Vacancy;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;

/** Times what the command line cannot show of adapting: see docs/performance.md. */
final class RelaxBenchmark {
    private RelaxBenchmark() {}

    public static void main(String[] arguments) {
        sickDay();
        history();
        if (arguments.length > 0) {
            return;
        }
        for (String ward : List.of("paediatrics", "emergency-doctors")) {
            Search search = new Search(Duration.ofSeconds(2), 1);
            DateRange period = new DateRange(Units.START, Units.START.plusDays(ward.equals("paediatrics") ? 41 : 27));
            List<Long> lawful = new ArrayList<>();
            PlanningReport report = Relaxation.relax(
                            new RelaxRequest(Examples.named(Units.JSON, ward), period), search, better -> {
                                if (better.report().broken() == 0
                                        && better.report().changed() > 0) {
                                    lawful.add(search.elapsed().toMillis());
                                }
                            })
                    .proposal()
                    .orElseThrow()
                    .report();
            System.out.printf(
                    "%s: first lawful after %s ms; at 2 s, %d broken and %d uncovered%n",
                    ward, lawful.stream().findFirst().orElse(null), report.broken(), report.uncovered());
        }
        for (String name : List.of("leave-summer", "leave-year-150")) {
            Unit unit = Units.fixture(name);
            LongSummaryStatistics lists = unit.absences().stream()
                    .flatMap(absence -> Vacancy.of(unit, absence).stream().limit(1))
                    .limit(30)
                    .mapToLong(vacancy -> millis(() -> Replacements.of(unit, vacancy, Units.START)))
                    .summaryStatistics();
            System.out.printf(
                    "%s: a replacement list takes %.0f ms, at most %d%n", name, lists.getAverage(), lists.getMax());
            DateRange period = name.equals("leave-summer")
                    ? Units.days("2027-06-21", "2027-09-12")
                    : Units.days("2027-01-04", "2028-01-02");
            System.out.printf(
                    "%s: a stop takes %s ms%n",
                    name,
                    IntStream.of(50, 500, 1_500, 3_000, 6_000)
                            .mapToObj(after -> stop(new RelaxRequest(unit, period), after))
                            .toList());
        }
    }

    private static long stop(RelaxRequest request, int after) {
        Search search = Units.search();
        CompletableFuture<Duration> stopped = CompletableFuture.supplyAsync(
                () -> {
                    search.stop();
                    return search.elapsed();
                },
                CompletableFuture.delayedExecutor(after, TimeUnit.MILLISECONDS));
        Relaxation.relax(request, search, better -> {});
        // A search that ended by itself before the stop counts as 0.
        return Math.max(0, search.elapsed().minus(stopped.join()).toMillis());
    }

    private static long millis(Runnable work) {
        long started = System.nanoTime();
        work.run();
        return (System.nanoTime() - started) / 1_000_000;
    }

    /** From the request to the first proposal that covers the day, in a year that is already adapted. */
    private static void sickDay() {
        DateRange year = Units.days("2027-01-04", "2028-01-02");
        Unit unit = Relaxation.relax(
                        new RelaxRequest(Units.fixture("leave-year-150"), year),
                        new Search(Duration.ofSeconds(8), 1),
                        better -> {})
                .proposal()
                .orElseThrow()
                .unit();
        List<Long> times = new ArrayList<>();
        Random random = new Random(1);
        while (times.size() < 9) {
            Person person = unit.people().get(random.nextInt(unit.people().size()));
            LocalDate date = year.date(30 + random.nextInt(300));
            Absence sick = new Absence(person.id(), DateRange.of(date), new Code("MAL"));
            if (Planning.dayOf(unit, person.id(), date).work() != null) {
                RelaxRequest request = AbsenceImpact.request(Units.away(unit, sick), sick, Units.START);
                int before = PlanningCheck.of(unit, request.period()).uncovered();
                Search search = new Search(Duration.ofSeconds(2), 1);
                if (PlanningCheck.of(request.unit(), request.period()).uncovered() > before) {
                    Search timed = search.part(search.remaining());
                    Relaxation.relax(request, timed, better -> {
                        if (better.report().uncovered() <= before) {
                            timed.stop();
                        }
                    });
                    times.add(timed.elapsed().toMillis());
                }
            }
        }
        System.out.printf("one more sick day in a year of 150: %s ms%n", times);
    }

    /** July for 300 people, with and without ten years of leave and changes before it. */
    private static void history() {
        Unit year = Units.fixture("leave-year-150");
        UnaryOperator<PersonId> twin = id -> new PersonId(id.value() + "b");
        Unit doubled = year.edit()
                .people(year.people().stream()
                        .flatMap(person -> Stream.of(
                                person,
                                Person.named(twin.apply(person.id()), person.name() + " b")
                                        .withSeat(person.seat())
                                        .withShifts(person.shifts())))
                        .toList())
                .absences(year.absences().stream()
                        .flatMap(absence -> Stream.of(
                                absence, new Absence(twin.apply(absence.person()), absence.dates(), absence.code())))
                        .toList())
                .demand(year.demand().stream()
                        .map(need -> new Need(
                                need.subject(),
                                twice(need.min()),
                                twice(need.target()),
                                twice(need.max()),
                                need.dates()))
                        .toList())
                .build();
        Random random = new Random(1);
        int back = 7 * 540;
        LocalDate start = Units.START.minusDays(back);
        Unit old = doubled.edit()
                .start(start)
                .absences(Stream.concat(
                                IntStream.rangeClosed(1, 10)
                                        .boxed()
                                        .flatMap(years -> doubled.absences().stream()
                                                .map(absence -> new Absence(
                                                        absence.person(),
                                                        new DateRange(
                                                                absence.dates()
                                                                        .first()
                                                                        .minusWeeks(53L * years),
                                                                absence.dates()
                                                                        .last()
                                                                        .minusWeeks(53L * years)),
                                                        absence.code()))),
                                doubled.absences().stream())
                        .toList())
                .deviations(doubled.people().stream()
                        .flatMap(person -> IntStream.range(0, back - 60)
                                .filter(day -> random.nextInt(18) == 0)
                                .mapToObj(day -> new Deviation(
                                        person.id(), start.plusDays(day), Code.REST, Deviation.Author.SOLVER)))
                        .toList())
                .build();
        for (Unit unit : List.of(doubled, old, doubled, old)) {
            Search search = new Search(Duration.ofSeconds(5), 1);
            List<Long> times = new ArrayList<>();
            PlanningReport report = Relaxation.relax(
                            new RelaxRequest(unit, Units.days("2027-07-01", "2027-07-31")),
                            search,
                            better -> times.add(search.elapsed().toMillis()))
                    .proposal()
                    .orElseThrow()
                    .report();
            System.out.printf(
                    "300 people, %d changes before: first mended after %s ms; %d uncovered and %d changed after %d ms%n",
                    unit.deviations().size(),
                    times.stream().skip(1).findFirst().orElse(null),
                    report.uncovered(),
                    report.changed(),
                    search.elapsed().toMillis());
        }
    }

    private static List<Integer> twice(List<Integer> numbers) {
        return numbers.stream()
                .map(number -> Math.min(Need.NO_LIMIT, 2 * number))
                .toList();
    }
}
