package org.roulement.core.edit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.accounts.Heading;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.day.Segment;
import org.roulement.core.day.Touched;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.OnCall;
import org.roulement.core.entry.RealTime;
import org.roulement.core.rules.LawPack;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/**
 * What an edit changes in people's days and accounts, up to a date.
 *
 * @param figures month by month, and in each person by person
 */
public record Reach(List<Figure> figures) {
    private static final double TOLERANCE = 1e-6;

    /**
     * One figure of one person's month.
     *
     * @param date the first day on which it differs
     * @param heading for a figure of the accounts, whose amounts are then its totals for the month
     */
    public record Figure(
            PersonId person,
            String name,
            LocalDate date,
            Kind kind,
            @Nullable Heading heading,
            double before,
            double after) {}

    /** What changes. For days and skills, the amount after is the number of days that differ. */
    public enum Kind {
        DAYS,
        SKILLS,
        ACCOUNT,
        OPENING
    }

    /** The last day that is past, published or closed. */
    public static LocalDate settledUntil(Unit unit, LocalDate today) {
        return Stream.concat(
                        Stream.of(today.minusDays(1)),
                        Stream.concat(Published.lastDay(unit).stream(), Stream.ofNullable(unit.closedUntil())))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    public static Reach of(Unit before, Unit after, LocalDate until) {
        LocalDate first = Stream.of(before, after)
                .flatMap(Reach::beginnings)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        if (until.isBefore(first)) {
            return new Reach(List.of());
        }
        SideBySide comparison = new SideBySide(before, after, new DateRange(first, until));
        Set<PersonId> touched = touched(upTo(before, until), upTo(after, until));
        return new Reach(Stream.concat(after.people().stream(), before.people().stream())
                .map(Person::id)
                .distinct()
                .filter(touched::contains)
                .flatMap(comparison::of)
                .sorted(Comparator.comparing(figure -> YearMonth.from(figure.date())))
                .toList());
    }

    /** The accounts open at the unit's start, but something may have been entered or published before it. */
    private static Stream<LocalDate> beginnings(Unit unit) {
        return Stream.of(
                        Stream.of(unit.start()),
                        unit.publications().stream().map(each -> each.period().first()),
                        unit.deviations().stream().limit(1).map(Deviation::date),
                        unit.onCall().stream().limit(1).map(OnCall::date),
                        unit.absences().stream().map(each -> each.dates().first()),
                        unit.realTimes().stream().map(RealTime::date))
                .flatMap(dates -> dates);
    }

    /** Without what only bears on later days, so that an edit of those does not work out years of accounts. */
    private static Unit upTo(Unit unit, LocalDate until) {
        // A call is not paid where the next day's shift overlaps it.
        LocalDate next = until.plusDays(
                unit.onCall().stream()
                                .anyMatch(each -> each.date().equals(until)
                                        && !each.calls().isEmpty())
                        ? 2
                        : 1);
        return unit.withPeople(person -> person.withSeats(person.seats().before(next)))
                .edit()
                .cycles(unit.cycles().stream()
                        .map(cycle -> Cycle.bare(cycle.name(), cycle.patterns().before(next)))
                        .toList())
                .deviations(
                        Lists.without(unit.deviations(), each -> !each.date().isBefore(next)))
                .absences(Lists.without(
                        unit.absences(), each -> !each.dates().first().isBefore(next)))
                .build();
    }

    /** Those whose days or accounts may differ. */
    static Set<PersonId> touched(Unit before, Unit after) {
        Set<PersonId> people = Touched.ofEntries(before, after);
        boolean everyone = !common(before).equals(common(after));
        (everyone
                        ? Stream.concat(before.people().stream(), after.people().stream())
                        : Lists.differing(before.people(), after.people()).stream())
                .forEach(person -> people.add(person.id()));
        return people;
    }

    /** What everyone's days and accounts rest on. */
    private static List<Object> common(Unit unit) {
        return List.of(undated(unit), unit.shifts(), unit.cycles(), unit.featureData());
    }

    /** The part of that which cannot hold from a date. */
    public static List<Object> undated(Unit unit) {
        return List.of(
                unit.zone(),
                Optional.ofNullable(unit.holidays()),
                unit.start(),
                unit.holidayChanges(),
                LawPack.inForce(unit).stream()
                        .filter(article -> article.field() == LawPack.Field.ACCOUNTS)
                        .map(LawPack.Article::rule)
                        .toList(),
                unit.accounting(),
                unit.absenceKinds(),
                unit.rests(),
                unit.onCallKinds());
    }

    public boolean isEmpty() {
        return figures.isEmpty();
    }

    /** The figure that differs earliest. */
    public Optional<Figure> first() {
        return figures.stream().min(Comparator.comparing(Figure::date));
    }

    /** Two states of a unit, side by side over some days. */
    private record SideBySide(Unit before, Unit after, DateRange days) {
        Stream<Figure> of(PersonId id) {
            Optional<Person> was = before.person(id);
            Optional<Person> is = after.person(id);
            String name = is.or(() -> was).orElseThrow().name();
            List<Figure> figures = new ArrayList<>();
            IntFunction<List<Object>> then = looks(before, was, Recoding.renaming(before, after));
            IntFunction<List<Object>> now = looks(after, is, code -> code);
            count(id, name, Kind.DAYS, day -> !then.apply(day).equals(now.apply(day)), figures);
            if (was.isPresent() && is.isPresent() && !was.equals(is)) {
                count(
                        id,
                        name,
                        Kind.SKILLS,
                        day -> is.get().contract().dates().contains(days.date(day))
                                && !was.get()
                                        .skillsOn(days.date(day))
                                        .equals(is.get().skillsOn(days.date(day))),
                        figures);
                LocalDate opens = Collections.max(List.of(
                        after.start(),
                        requireNonNullElse(is.get().contract().dates().from(), after.start())));
                if (days.contains(opens)
                        && Arrays.stream(Account.values())
                                .anyMatch(account -> opening(was.get(), account) != opening(is.get(), account))) {
                    figures.add(new Figure(id, name, opens, Kind.OPENING, null, 0, 0));
                }
            }
            Map<Heading, double[]> earlier = amounts(before, was);
            Map<Heading, double[]> later = amounts(after, is);
            earlier.forEach((heading, old) -> {
                double[] changed = requireNonNull(later.get(heading));
                for (DateRange month : days.byMonth()) {
                    int from = days.indexOf(month.first());
                    int to = from + month.length();
                    IntStream.range(from, to)
                            .filter(day -> Math.abs(old[day] - changed[day]) > TOLERANCE)
                            .findFirst()
                            .ifPresent(day -> figures.add(new Figure(
                                    id,
                                    name,
                                    days.date(day),
                                    Kind.ACCOUNT,
                                    heading,
                                    Arrays.stream(old, from, to).sum(),
                                    Arrays.stream(changed, from, to).sum())));
                }
            });
            return figures.stream();
        }

        private static double opening(Person person, Account account) {
            return person.opening().getOrDefault(account, BigDecimal.ZERO).doubleValue();
        }

        private void count(PersonId id, String name, Kind kind, IntPredicate differs, List<Figure> into) {
            for (DateRange month : days.byMonth()) {
                int[] found = IntStream.rangeClosed(days.indexOf(month.first()), days.indexOf(month.last()))
                        .filter(differs)
                        .toArray();
                if (found.length > 0) {
                    into.add(new Figure(id, name, days.date(found[0]), kind, null, 0, found.length));
                }
            }
        }

        /** What each day shows, and its times. A day that is not planned shows as a rest does. */
        private IntFunction<List<Object>> looks(Unit unit, Optional<Person> person, UnaryOperator<Code> renamed) {
            Optional<Planning> planning = person.map(who -> Planning.of(unit, who, days));
            return index -> planning.map(each -> each.day(0, index))
                    .filter(Day::employed)
                    .map(day -> List.<Object>of(
                            day.codes().map(renamed),
                            day.segments().stream().map(Segment::time).toList()))
                    .orElse(List.of());
        }

        private Map<Heading, double[]> amounts(Unit unit, Optional<Person> person) {
            Map<Heading, double[]> amounts = new EnumMap<>(Heading.class);
            Arrays.stream(Heading.values()).forEach(heading -> amounts.put(heading, new double[days.length()]));
            person.ifPresent(who -> new Ledger(unit, who, days.last().getYear())
                    .entries(List.of(Heading.values()), days)
                    .forEach(entry -> requireNonNull(amounts.get(entry.heading()))[days.indexOf(entry.date())] +=
                            entry.amount()));
            return amounts;
        }
    }
}
