package org.roulement.training.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.PartAway;
import org.roulement.core.day.Planning;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.training.Post;
import org.roulement.training.Posting;
import org.roulement.training.TrainingPlan;
import org.roulement.training.TrainingSettings;

/** A unit's training plan as a table of people by days. People and posts are known by their ranks in the unit. */
public final class Postings {
    /** In place of a post's rank. */
    public static final int NONE = -1;

    /** An absence ends a stay. A rest does not, nor does another day on which no post can be held. */
    public enum Day {
        WORK,
        REST,
        AWAY
    }

    private final Planning planning;
    private final Day[][] days;
    private final int[][] posts;
    private final boolean[][] forced;
    private final boolean[][] keys;
    private final List<String> codes;

    /** By post and day. */
    private final boolean[][] open;

    /** By person, their first and last day in the unit, which may lie outside the period. */
    private final int[] arrives;

    private final int[] leaves;
    private final int lastDays;

    private Postings(Unit unit, DateRange period) {
        planning = Planning.of(unit, period);
        codes = Post.allOf(unit).stream().map(Post::code).toList();
        int people = unit.people().size();
        days = new Day[people][period.length()];
        posts = new int[people][period.length()];
        forced = new boolean[people][period.length()];
        keys = new boolean[people][codes.size()];
        open = opening(unit, period);
        lastDays = 7 * TrainingSettings.of(unit).lastWeeks();
        arrives = contractDays(Validity::from, Integer.MIN_VALUE);
        leaves = contractDays(Validity::to, Levels.NEVER);
        for (int person = 0; person < people; person++) {
            Arrays.fill(posts[person], NONE);
            for (int day = 0; day < period.length(); day++) {
                days[person][day] = read(person, day);
            }
        }
        Map<PersonId, Integer> ranks = unit.ranks();
        for (int post = 0; post < codes.size(); post++) {
            for (PersonId id : Post.allOf(unit).get(post).oneOf()) {
                keys[requireNonNull(ranks.get(id))][post] = true;
            }
        }
        TrainingPlan.of(unit)
                .postings()
                .forEach(posting -> enter(requireNonNull(ranks.get(posting.person())), posting));
    }

    /** Over the plan's own period, or the unit's first year while it has none. */
    public static Postings of(Unit unit) {
        return of(unit, unit.start());
    }

    /** Over the plan's own period, or a year from a date while it has none. */
    public static Postings of(Unit unit, LocalDate from) {
        return new Postings(
                unit,
                requireNonNullElse(
                        TrainingPlan.of(unit).period(),
                        new DateRange(from, from.plusYears(1).minusDays(1))));
    }

    private static boolean[][] opening(Unit unit, DateRange period) {
        PublicHolidays holidays = PublicHolidays.of(unit);
        List<Post> all = Post.allOf(unit);
        boolean[][] open = new boolean[all.size()][period.length()];
        for (int post = 0; post < open.length; post++) {
            for (int day = 0; day < period.length(); day++) {
                open[post][day] = all.get(post).opening().includes(period.date(day), holidays);
            }
        }
        return open;
    }

    private int[] contractDays(Function<Validity, @Nullable LocalDate> end, int withNone) {
        return unit().people().stream()
                .mapToInt(person -> Optional.ofNullable(
                                end.apply(person.contract().dates()))
                        .map(period()::indexOf)
                        .orElse(withNone))
                .toArray();
    }

    private Day read(int person, int day) {
        var cell = planning.day(person, day);
        if (cell.absent() || !cell.employed()) {
            return Day.AWAY;
        }
        boolean there = cell.unplanned() ? !planning.isSeated(person, day) : cell.work() != null;
        boolean anyOpen = Arrays.stream(open).anyMatch(post -> post[day]);
        return there && anyOpen && !isHalfAway(person, day) && !isElsewhere(person, day) ? Day.WORK : Day.REST;
    }

    /** Whether their shift is one that covers no need, such as a course. A cycle's reserve is there to be used. */
    public boolean isElsewhere(int person, int day) {
        Code code = planning.day(person, day).code();
        return unit().shift(code)
                .filter(shift -> !shift.covers() && !unit().isReserve(code))
                .isPresent();
    }

    /** Whether they are taken to be at work only because they have no cycle, and nothing was entered for the day. */
    public boolean isPresumed(int person, int day) {
        return days[person][day] == Day.WORK
                && planning.isFree(person, day)
                && planning.realTime(person, day).isEmpty();
    }

    /** A post is held all day, so half a day away rules it out. Like a rest, it does not end a stay. */
    public boolean isHalfAway(int person, int day) {
        return planning.day(person, day).away().stream()
                        .mapToDouble(PartAway::share)
                        .sum()
                >= 0.5;
    }

    private void enter(int person, Posting posting) {
        int last =
                Math.min(period().length() - 1, period().indexOf(posting.dates().last()));
        for (int day = Math.max(0, period().indexOf(posting.dates().first())); day <= last; day++) {
            if (days[person][day] == Day.WORK) {
                posts[person][day] = open[rankOf(posting.post())][day] ? rankOf(posting.post()) : NONE;
                forced[person][day] = posting.forced();
            }
        }
    }

    public Planning planning() {
        return planning;
    }

    public Unit unit() {
        return planning.unit();
    }

    public DateRange period() {
        return planning.period();
    }

    public int rankOf(String post) {
        return codes.indexOf(post);
    }

    public Day day(int person, int day) {
        return days[person][day];
    }

    /** {@link #NONE} on a day that is not worked, with no post, or when their post is closed. */
    public int post(int person, int day) {
        return posts[person][day];
    }

    public boolean isForced(int person, int day) {
        return forced[person][day];
    }

    public boolean isKey(int person, int post) {
        return keys[person][post];
    }

    public boolean isOpen(int post, int day) {
        return open[post][day];
    }

    public Person person(int person) {
        return unit().people().get(person);
    }

    /** The day may lie outside the period. */
    public boolean isEmployed(int person, int day) {
        return arrives[person] <= day && day <= leaves[person];
    }

    /** The last day of someone's contract, which may lie outside the period; or {@link Levels#NEVER}. */
    public int lastDay(int person) {
        return leaves[person];
    }

    /** Whether someone is in their last weeks, when they are no longer trained. */
    public boolean isLeaving(int person, int day) {
        return day > leaves[person] - lastDays;
    }

    /** Those who are in the unit on some day between two, in the order of the team. */
    public List<Integer> present(int first, int last) {
        return Lists.without(unit().ranksByTeam(), person -> arrives[person] > last || leaves[person] < first);
    }
}
