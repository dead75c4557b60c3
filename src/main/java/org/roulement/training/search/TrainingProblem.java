package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.Unit;
import org.roulement.training.Post;
import org.roulement.training.Posting;
import org.roulement.training.Training;
import org.roulement.training.TrainingPlan;
import org.roulement.training.TrainingSettings;
import org.roulement.training.Weights;
import org.roulement.training.check.Levels;
import org.roulement.training.check.Postings;

/**
 * The fixed data of a training search, in arrays by person, post and day: needs, days worked, pins, wishes and the days
 * to competence.
 */
final class TrainingProblem {
    /**
     * Competence that the plan does not reach is dated up to so many days past its end, so that each day towards it
     * counts.
     */
    static final int BEYOND = 400;

    final Postings postings;
    final Weights weights;
    final int people;
    final int posts;
    final int days;

    /** The first day that may change. */
    final int first;

    final Post[] post;
    final int[] need;
    final int[] room;
    final boolean[] keyed;
    /** By post and day. */
    final boolean[][] open;

    /** The days on which some post is closed. */
    final boolean[] partial;

    /** By person, the first of their last weeks. */
    final int[] leavingFrom;

    /**
     * By person, post and day, whether they are out of the unit or have lost its skill. Empty where that never happens.
     */
    private final boolean[][][] out;

    final boolean[][] works;
    final boolean[][] rests;
    final boolean[][] fixed;

    /** By person and day, the ends of the run of days away, or of days not away, that it is in. */
    final int[][] spellFirst;

    final int[][] spellLast;

    /** The days that each person lacks on each post at the start, or {@link Levels#NEVER}. */
    final int[][] toGo;

    /** By day, the most that they lack from then on, thanks to a level that the manager vouches for. Mostly empty. */
    final int[][][] shortcuts;

    /** How much each person wishes to learn each post, from 0 to 6. */
    final int[][] wish;

    /** By person and post, the first day on which they may no longer learn it: 0 if it is not for their job. */
    final int[][] barredFrom;

    final int[] startPost;
    final int[] startDays;

    TrainingProblem(Postings postings, int first) {
        this.postings = postings;
        this.first = first;
        post = Post.allOf(postings.unit()).toArray(Post[]::new);
        people = postings.unit().people().size();
        posts = post.length;
        days = postings.period().length();
        need = Arrays.stream(post).mapToInt(Post::need).toArray();
        room = Arrays.stream(post).mapToInt(Post::trainees).toArray();
        keyed = new boolean[posts];
        open = new boolean[posts][days];
        partial = new boolean[days];
        for (int each = 0; each < posts; each++) {
            keyed[each] = need[each] > 0 && !post[each].oneOf().isEmpty();
            for (int day = 0; day < days; day++) {
                open[each][day] = postings.isOpen(each, day);
                partial[day] |= !open[each][day];
            }
        }
        weights = TrainingSettings.of(postings.unit()).weights();
        leavingFrom = new int[people];
        out = new boolean[people][posts][];
        works = new boolean[people][days];
        rests = new boolean[people][days];
        fixed = new boolean[people][days];
        spellFirst = new int[people][days];
        spellLast = new int[people][days];
        toGo = new int[people][posts];
        shortcuts = new int[people][posts][];
        wish = new int[people][posts];
        barredFrom = new int[people][posts];
        startPost = new int[people];
        startDays = new int[people];
        Levels levels = new Levels(postings);
        for (int person = 0; person < people; person++) {
            readDays(person);
            readTraining(person, levels);
        }
    }

    private void readDays(int person) {
        leavingFrom[person] = IntStream.range(0, days)
                .filter(day -> postings.isLeaving(person, day))
                .findFirst()
                .orElse(days);
        for (int day = 0; day < days; day++) {
            works[person][day] = postings.day(person, day) == Postings.Day.WORK;
            rests[person][day] = postings.day(person, day) == Postings.Day.REST;
            fixed[person][day] = day < first || postings.isForced(person, day);
            spellFirst[person][day] =
                    day > 0 && isAway(person, day - 1) == isAway(person, day) ? spellFirst[person][day - 1] : day;
        }
        for (int day = days - 1; day >= 0; day--) {
            spellLast[person][day] =
                    day < days - 1 && isAway(person, day + 1) == isAway(person, day) ? spellLast[person][day + 1] : day;
        }
    }

    private boolean isAway(int person, int day) {
        return postings.day(person, day) == Postings.Day.AWAY;
    }

    private void readTraining(int person, Levels levels) {
        Training training = Training.of(postings.unit(), postings.person(person));
        Training.Stay stay = training.stay();
        startPost[person] = stay == null || stay.days() == 0 ? NONE : postings.rankOf(stay.post());
        startDays[person] = stay == null ? 0 : stay.days();
        for (int each = 0; each < posts; each++) {
            int on = each;
            toGo[person][on] = levels.daysToGo(person, on, 0);
            shortcuts[person][on] = toGo[person][on] == 0
                    ? new int[0]
                    : Arrays.stream(levels.granted(person, on))
                            .map(level -> level == 0 ? Levels.NEVER : levels.daysFrom(person, on, level))
                            .toArray();
            barredFrom[person][on] = post[on].mayTrain(postings.person(person)) ? leavingFrom[person] : 0;
            out[person][on] = daysOut(person, on, levels);
            int rank = training.priorities().rankOf(post[on].code());
            wish[person][on] = rank == 0 || weights.priorities() == 0 ? 0 : Math.max(1, 6 / rank);
        }
    }

    private boolean[] daysOut(int person, int on, Levels levels) {
        boolean[] found = new boolean[days + BEYOND];
        boolean any = false;
        for (int day = 0; day < found.length; day++) {
            found[day] = !postings.isEmployed(person, day) || levels.hasLapsed(person, on, day);
            any |= found[day];
        }
        return any ? found : new boolean[0];
    }

    /** Whether someone who has reached competence on a post is one of its competent people on a day. */
    boolean counts(int person, int on, int day) {
        boolean[] absent = out[person][on];
        return absent.length == 0 || !absent[day];
    }

    /** The post that a cell of a plan puts someone on: none if it is closed. */
    int held(int on, int day) {
        return on == NONE || !open[on][day] ? NONE : on;
    }

    /** The plan as it is stored. */
    int[][] stored() {
        int[][] at = new int[people][];
        Arrays.setAll(
                at,
                person -> IntStream.range(0, days)
                        .map(day -> postings.post(person, day))
                        .toArray());
        return at;
    }

    /** The unit with a table of posts as its plan. Pins stay as the manager set them. */
    Unit with(int[][] at) {
        TrainingPlan plan = TrainingPlan.of(postings.unit());
        List<Posting> all = new ArrayList<>(Lists.without(plan.postings(), posting -> !posting.forced()));
        Map<PersonId, List<Posting>> pins = all.stream().collect(Collectors.groupingBy(Posting::person));
        for (int person = 0; person < people; person++) {
            PersonId id = postings.unit().people().get(person).id();
            for (Posting run : runs(person, id, at[person])) {
                List<DateRange> pieces = List.of(run.dates());
                for (Posting pin : pins.getOrDefault(id, List.of())) {
                    pieces = pieces.stream()
                            .flatMap(piece -> piece.minus(pin.dates()).stream())
                            .toList();
                }
                pieces.forEach(piece -> all.add(run.withDates(piece)));
            }
        }
        return plan.withPostings(all).in(postings.unit());
    }

    private List<Posting> runs(int person, PersonId id, int[] row) {
        List<Posting> runs = new ArrayList<>();
        int day = 0;
        while (day < days) {
            int start = day++;
            if (works[person][start] && held(row[start], start) != NONE) {
                while (day < days && (rests[person][day] || (works[person][day] && row[day] == row[start]))) {
                    day++;
                }
                runs.add(new Posting(
                        id,
                        post[row[start]].code(),
                        new DateRange(
                                postings.period().date(start), postings.period().date(day - 1)),
                        false));
            }
        }
        return runs;
    }
}
