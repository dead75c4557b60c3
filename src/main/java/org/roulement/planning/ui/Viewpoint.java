package org.roulement.planning.ui;

import static java.util.Objects.requireNonNull;

import java.text.Collator;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.accounts.Counts;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;
import org.roulement.planning.Plans;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** What the manager has chosen to look at: which view, which days, which people in which order, and which plan. */
final class Viewpoint {
    /** The views. */
    enum Mode {
        MONTH,
        WEEKS,
        YEAR,
        PERSON,
        POSTS,
        BALANCES,
        TOTALS;

        boolean isSheet() {
            return compareTo(PERSON) <= 0;
        }
    }

    /** Everyone, or those who have one job, one skill, or as their latest seat one cycle, or one crew's line of it. */
    record Group(
            @Nullable String job,
            @Nullable String cycle,
            @Nullable String skill,
            @Nullable Integer line) {
        static final Group EVERYONE = new Group(null, null, null, null);

        boolean holds(Person person) {
            return (job == null || job.equals(person.job()))
                    && (cycle == null
                            || person.seats()
                                    .latest()
                                    .filter(seat -> seat.isOn(cycle) && (line == null || line.equals(seat.line())))
                                    .isPresent())
                    && (skill == null || person.skills().contains(skill));
        }
    }

    /** By team unless by name, or by a counter from the highest down. */
    record Order(boolean byName, @Nullable Counter counter) {
        static final Order BY_TEAM = new Order(false, null);
        static final Order BY_NAME = new Order(true, null);
    }

    /** The values of {@link #plan} that are no published version. */
    static final int WORKED = 0;

    static final int CYCLE = -1;
    /** The cycles too, with one row for each crew. */
    static final int CREWS = -2;

    Mode mode;
    int weeks;
    boolean wholeYear;
    int plan = WORKED;
    String search = "";
    Group group = Group.EVERYONE;
    Order order = Order.BY_TEAM;

    @Nullable
    PersonId person;

    private final UiContext desk;
    private final Runnable onChange;
    private LocalDate monday = LocalDate.MIN;

    Viewpoint(UiContext desk, Runnable onChange) {
        this.desk = desk;
        this.onChange = onChange;
        mode = desk.settings().recall("mode", Mode.MONTH);
        weeks = (int) Math.max(1, Math.min(52, desk.settings().recall("weeks", 4)));
    }

    void change(Runnable change) {
        change.run();
        desk.settings().remember("mode", mode);
        desk.settings().remember("weeks", weeks);
        onChange.run();
    }

    /** Lets go of what the unit no longer has. */
    void fit(Unit unit) {
        plan = plan > unit.publications().size() || (plan == CREWS && !Plans.hasCrews(unit)) ? WORKED : plan;
        group = unit.people().stream().anyMatch(group::holds) ? group : Group.EVERYONE;
        person = person != null && unit.person(person).isPresent()
                ? person
                : unit.people().get(unit.ranksByTeam().get(0)).id();
    }

    /** A run of weeks starts in the desk's month, so that the other screens stay near it. */
    DateRange period() {
        DateRange month = DateRange.of(desk.month().get());
        if (!month.contains(monday.plusDays(6))) {
            monday = (month.contains(desk.today())
                                    && month.contains(desk.today().with(DayOfWeek.SUNDAY))
                            ? desk.today()
                            : month.first())
                    .with(DayOfWeek.MONDAY);
        }
        return isInWeeks()
                ? new DateRange(
                        monday, monday.plusWeeks(mode == Mode.POSTS ? 1 : weeks).minusDays(1))
                : isInYears() ? Ledger.yearOf(month.first()) : month;
    }

    boolean isInWeeks() {
        return mode == Mode.WEEKS || mode == Mode.POSTS;
    }

    boolean isInYears() {
        return mode == Mode.YEAR || mode == Mode.PERSON || mode == Mode.BALANCES || (mode == Mode.TOTALS && wholeYear);
    }

    /** By a week, or by a year. */
    void step(int way) {
        desk.attempt(() -> change(() -> {
            if (isInWeeks()) {
                monday = Limits.checked(monday.plusWeeks(way));
            }
            desk.month()
                    .set(YearMonth.from(
                            isInWeeks()
                                    ? monday.plusDays(6)
                                    : Limits.checked(
                                            desk.month().get().plusYears(way).atDay(1))));
        }));
    }

    /**
     * The ranks of the people to show, among those under contract in the period. A search reads their names and their
     * notes.
     */
    List<Integer> people(Planning planning) {
        Unit unit = planning.unit();
        if (mode == Mode.PERSON) {
            return List.of(requireNonNull(unit.ranks().get(person)));
        }
        Predicate<String> matches =
                text -> Controls.plain(text).contains(Controls.plain(search).strip());
        Set<PersonId> noted = unit.notes().stream()
                .filter(note -> planning.period().contains(note.date()) && matches.test(note.text()))
                .flatMap(note -> Stream.ofNullable(note.person()))
                .collect(Collectors.toSet());
        Counter counter = order.counter();
        List<Integer> standing = plan == CREWS ? Plans.standingForCrews(unit, planning.period()) : List.of();
        Map<Integer, Double> figures = new HashMap<>();
        return unit.ranksByTeam().stream()
                .filter(rank -> unit.people()
                                .get(rank)
                                .contract()
                                .dates()
                                .within(planning.period())
                                .isPresent()
                        && group.holds(unit.people().get(rank))
                        && (plan != CREWS || standing.contains(rank))
                        && (matches.test(unit.people().get(rank).name())
                                || noted.contains(unit.people().get(rank).id())))
                .sorted(
                        order.byName()
                                ? Comparator.comparing(
                                        rank -> unit.people().get(rank).name(),
                                        Collator.getInstance(desk.words().locale()))
                                : Comparator.comparingDouble(rank -> counter == null
                                        ? 0
                                        : -figures.computeIfAbsent(
                                                rank, first -> new Counts(planning, rank).of(counter))))
                .toList();
    }

    /**
     * What the order of the rows depends on. An edit is no part of it, so that a row never moves from under the hand.
     */
    List<Object> peopleKey(Planning planning) {
        return List.of(
                mode,
                plan,
                search,
                group,
                order,
                Optional.ofNullable(person),
                planning.period(),
                planning.unit().people(),
                planning.unit().cycles());
    }
}
