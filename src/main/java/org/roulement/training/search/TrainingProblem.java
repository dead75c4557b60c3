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
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.training.Post;
import org.roulement.training.Posting;
import org.roulement.training.Training;
import org.roulement.training.TrainingPlan;
import org.roulement.training.check.Levels;
import org.roulement.training.check.Postings;

/**
 * The fixed data of a training search, in arrays by person, post and day: needs, days worked, pins, wishes and the days
 * to competence.
 */
final class TrainingProblem {
    final Postings postings;
    final int people;
    final int posts;
    final int days;

    /** The first day that may change. */
    final int first;

    final Post[] post;
    final int[] need;
    final int[] room;
    final boolean[] keyed;
    final boolean[][] works;
    final boolean[][] rests;
    final boolean[][] fixed;

    /** The days that each person lacks on each post at the start, or {@link Levels#NEVER}. */
    final int[][] toGo;

    /** By day, the most that they lack from then on, thanks to a level that the manager vouches for. Mostly empty. */
    final int[][][] shortcuts;

    /** How much each person wishes to learn each post, from 0 to 6. */
    final int[][] wish;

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
        for (int each = 0; each < posts; each++) {
            keyed[each] = need[each] > 0 && !post[each].oneOf().isEmpty();
        }
        works = new boolean[people][days];
        rests = new boolean[people][days];
        fixed = new boolean[people][days];
        toGo = new int[people][posts];
        shortcuts = new int[people][posts][];
        wish = new int[people][posts];
        startPost = new int[people];
        startDays = new int[people];
        Levels levels = new Levels(postings);
        for (int person = 0; person < people; person++) {
            readDays(person);
            readTraining(person, levels);
        }
    }

    private void readDays(int person) {
        for (int day = 0; day < days; day++) {
            works[person][day] = postings.day(person, day) == Postings.Day.WORK;
            rests[person][day] = postings.day(person, day) == Postings.Day.REST;
            fixed[person][day] = day < first || postings.isForced(person, day);
        }
    }

    private void readTraining(int person, Levels levels) {
        Person who = postings.unit().people().get(person);
        Training.Stay stay = Training.of(postings.unit(), who).stay();
        startPost[person] = stay == null || stay.days() == 0 ? NONE : postings.rankOf(stay.post());
        startDays[person] = stay == null ? 0 : stay.days();
        for (int each = 0; each < posts; each++) {
            Post on = post[each];
            toGo[person][each] = levels.daysToGo(person, each, 0);
            shortcuts[person][each] = Arrays.stream(levels.granted(who, on))
                    .map(level -> level == 0 ? Levels.NEVER : Levels.daysFrom(postings.unit(), who, on, level))
                    .toArray();
            int rank = Training.of(postings.unit(), who).priorities().indexOf(on.code());
            wish[person][each] = rank < 0 ? 0 : Math.max(1, 6 / (rank + 1));
        }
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
            if (works[person][start] && row[start] != NONE) {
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
