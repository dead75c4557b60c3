package org.roulement.training.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.PartAway;
import org.roulement.core.day.Planning;
import org.roulement.core.unit.Unit;
import org.roulement.training.Post;
import org.roulement.training.Posting;
import org.roulement.training.TrainingPlan;

/** A unit's training plan as a table of people by days. People and posts are known by their ranks in the unit. */
public final class Postings {
    /** In place of a post's rank. */
    public static final int NONE = -1;

    /** An absence ends a stay, and a rest day does not. */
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

    private Postings(Unit unit, DateRange period) {
        planning = Planning.of(unit, period);
        codes = Post.allOf(unit).stream().map(Post::code).toList();
        int people = unit.people().size();
        days = new Day[people][period.length()];
        posts = new int[people][period.length()];
        forced = new boolean[people][period.length()];
        keys = new boolean[people][codes.size()];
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

    /** Over the plan's own period, or the unit's first day while it has none. */
    public static Postings of(Unit unit) {
        return new Postings(unit, requireNonNullElse(TrainingPlan.of(unit).period(), DateRange.of(unit.start())));
    }

    private Day read(int person, int day) {
        var cell = planning.day(person, day);
        if (cell.absent() || !cell.employed()) {
            return Day.AWAY;
        }
        LocalDate date = period().date(day);
        boolean rests = cell.due() == null
                && (cell.changedBy() != null
                        || !planning.isFree(person, day)
                        || unit().people()
                                .get(person)
                                .contract()
                                .on(date)
                                .daysOff()
                                .contains(date.getDayOfWeek()));
        return rests || isHalfAway(person, day) ? Day.REST : Day.WORK;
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
                posts[person][day] = rankOf(posting.post());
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

    /** {@link #NONE} on a day that is not worked, or with no post. */
    public int post(int person, int day) {
        return posts[person][day];
    }

    public boolean isForced(int person, int day) {
        return forced[person][day];
    }

    public boolean isKey(int person, int post) {
        return keys[person][post];
    }
}
