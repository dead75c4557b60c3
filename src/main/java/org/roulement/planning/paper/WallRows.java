package org.roulement.planning.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Shift;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.text.CodeWords;

/** The rows of the wall planning: each job under its heading, its people team by team, then its head count. */
final class WallRows {
    /** Its height is counted in rows of people. */
    sealed interface Row {
        float height();
    }

    record Heading(String job) implements Row {
        @Override
        public float height() {
            return 0.85f;
        }
    }

    /** The name is empty for those who follow no cycle, and where teams are not worth naming. */
    record Team(String name, List<Integer> people) implements Row {
        @Override
        public float height() {
            return people.size();
        }
    }

    /** How many work each day: on one shift, or on any if there is none. */
    record Count(@Nullable Code shift, String name, List<Integer> heads) implements Row {
        @Override
        public float height() {
            return 0.68f;
        }
    }

    private final PrintJob job;
    private final Planning planning;
    private final List<Integer> people;
    private final boolean named;
    private final Map<Integer, Optional<Seat>> seats = new HashMap<>();

    WallRows(PrintJob job, Planning planning) {
        this.job = job;
        this.planning = planning;
        List<String> cycles = job.unit().cycles().stream().map(Cycle::name).toList();
        Comparator<Integer> byTeam = Comparator.<Integer>comparingInt(rank ->
                        seat(rank).map(seat -> cycles.indexOf(seat.cycle())).orElse(cycles.size()))
                .thenComparingInt(rank -> seat(rank)
                        .filter(seat -> job.unit().crewOf(seat).isPresent())
                        .map(Seat::line)
                        .orElse(Integer.MAX_VALUE));
        people = job.byJob(job.employedIn(planning.period())).stream()
                .flatMap(group -> group.stream().sorted(byTeam))
                .toList();
        long teams = people.stream().map(this::team).distinct().count();
        boolean crews = people.stream()
                .anyMatch(rank -> seat(rank).flatMap(job.unit()::crewOf).isPresent());
        // A cycle for each person makes no teams.
        named = teams > 1 && (crews || teams < people.size());
    }

    /** Those under contract on some day of the period, in the order of the page. */
    List<Integer> people() {
        return people;
    }

    /** Empty if teams are not named. */
    List<String> teams() {
        return named ? people.stream().map(this::team).distinct().toList() : List.of();
    }

    static float height(List<Row> rows) {
        return (float) rows.stream().mapToDouble(Row::height).sum();
    }

    /** The rows of one page. A job that runs over pages is counted whole, after its last person. */
    List<Row> of(List<Integer> page, boolean byShift) {
        List<Row> rows = new ArrayList<>();
        for (List<Integer> group : job.byJob(page)) {
            String name = job.person(group.get(0)).job();
            if (!job.unit().jobs().isEmpty()) {
                rows.add(new Heading(name.isEmpty() ? job.words().say("print.noJob") : name));
            }
            group.stream()
                    .collect(Collectors.groupingBy(
                            rank -> named ? team(rank) : "", LinkedHashMap::new, Collectors.toList()))
                    .forEach((team, members) -> rows.add(new Team(team, members)));
            List<Integer> whole =
                    Lists.without(people, rank -> !job.person(rank).job().equals(name));
            if (whole.size() > 1 && group.contains(whole.get(whole.size() - 1))) {
                rows.addAll(counts(whole, byShift));
            }
        }
        return rows;
    }

    /** The last that they hold in the period. */
    private Optional<Seat> seat(int rank) {
        return seats.computeIfAbsent(rank, first -> lastSeat(job.person(rank)));
    }

    private Optional<Seat> lastSeat(Person person) {
        return planning.period().dates().stream()
                .filter(person.contract().dates()::contains)
                .flatMap(date -> Stream.ofNullable(person.seats().on(date)))
                .reduce((earlier, later) -> later);
    }

    private String team(int rank) {
        return seat(rank)
                .map(seat -> job.unit()
                        .crewOf(seat)
                        .map(crew -> job.words().say("crews.one", crew))
                        .orElse(seat.cycle()))
                .orElse("");
    }

    private List<Count> counts(List<Integer> group, boolean byShift) {
        List<Count> counts = new ArrayList<>();
        if (byShift) {
            job.unit().shifts().stream()
                    .map(Shift::code)
                    .forEach(code -> counts.add(new Count(
                            code,
                            CodeWords.name(job.words(), job.unit(), code),
                            heads(group, day -> day.code().equals(code)))));
            counts.add(new Count(
                    null,
                    job.words().say("print.otherHours"),
                    heads(group, day -> job.unit().shift(day.code()).isEmpty())));
            counts.removeIf(count -> count.heads().stream().allMatch(heads -> heads == 0));
        }
        return counts.size() > 1
                ? counts
                : List.of(new Count(null, job.words().say("print.atWork"), heads(group, day -> true)));
    }

    /** Someone on a code that covers no need, such as training, is not in the unit that day. */
    private List<Integer> heads(List<Integer> group, Predicate<Day> which) {
        return IntStream.range(0, planning.period().length())
                .mapToObj(index -> (int) group.stream()
                        .map(rank -> planning.day(rank, index))
                        .filter(day -> day.work() != null
                                && which.test(day)
                                && job.unit()
                                        .shift(day.code())
                                        .map(Shift::covers)
                                        .orElse(true))
                        .count())
                .toList();
    }
}
