package org.roulement.training.check;

import static org.roulement.training.Training.COMPETENT;
import static org.roulement.training.Training.EXPERT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.training.Gain;
import org.roulement.training.Post;
import org.roulement.training.Training;
import org.roulement.training.TrainingPlan;

/**
 * Everyone's level on each post, as the days of a plan add up. A level is held from the morning after the day that
 * earns it.
 */
public final class Levels {
    public static final int NEVER = Integer.MAX_VALUE;

    private final Postings postings;

    /** By person, post and level, the first day at that level or above. */
    private final int[][][] reached;

    public Levels(Postings postings) {
        this.postings = postings;
        Unit unit = postings.unit();
        reached = new int[unit.people().size()][Post.allOf(unit).size()][EXPERT + 1];
        for (int person = 0; person < reached.length; person++) {
            for (int post = 0; post < reached[person].length; post++) {
                Arrays.fill(reached[person][post], NEVER);
                follow(person, post, postings.period().length());
            }
        }
    }

    /** A level, and the days spent towards the next. */
    private record Standing(int level, int spent) {}

    /** Simulates the plan up to the morning of a day, and records when each level is reached. */
    private Standing follow(int person, int post, int until) {
        Person who = postings.unit().people().get(person);
        Post where = Post.allOf(postings.unit()).get(post);
        List<Integer> pace = Training.of(postings.unit(), who).paceOn(where);
        int[] granted = granted(who, where);
        int level = Training.of(postings.unit(), who).levelOn(where);
        int spent = headStart(Training.of(postings.unit(), who), where);
        for (int day = 0; ; day++) {
            if (day < granted.length && granted[day] > level) {
                level = granted[day];
                spent = 0;
            }
            while (level < EXPERT && !pace.isEmpty() && spent >= pace.get(level - 1)) {
                level++;
                spent = 0;
            }
            for (int each = level; each > 0 && reached[person][post][each] > day; each--) {
                reached[person][post][each] = day;
            }
            if (day == until) {
                return new Standing(level, spent);
            }
            spent += postings.post(person, day) == post ? 1 : 0;
        }
    }

    /** The stay under way counts, but the level given for the first day stands. */
    private static int headStart(Training training, Post post) {
        Training.Stay stay = training.stay();
        List<Integer> pace = training.paceOn(post);
        int level = training.levelOn(post);
        return stay == null || !stay.post().equals(post.code()) || pace.isEmpty() || level == EXPERT
                ? 0
                : Math.max(0, Math.min(stay.days(), pace.get(level - 1) - 1));
    }

    /** By day, the level that the manager vouches for from then; empty if there is none. */
    public int[] granted(Person person, Post post) {
        int[] granted = new int[0];
        for (Gain gain : TrainingPlan.of(postings.unit()).gains()) {
            int day = Math.max(0, postings.period().indexOf(gain.from()));
            if (gain.person().equals(person.id())
                    && gain.post().equals(post.code())
                    && day < postings.period().length()) {
                granted = Arrays.copyOf(granted, postings.period().length());
                granted[day] = Math.max(granted[day], gain.level());
            }
        }
        return granted;
    }

    public int level(int person, int post, int day) {
        int level = EXPERT;
        while (reached[person][post][level] > day) {
            level--;
        }
        return level;
    }

    /** The first day on which someone can hold a post, or {@link #NEVER}. */
    public int competentFrom(int person, int post) {
        return reached[person][post][COMPETENT];
    }

    public boolean isCompetent(int person, int post, int day) {
        return competentFrom(person, post) <= day;
    }

    /** Those who are in the unit on that day. */
    public List<Integer> competent(int post, int day) {
        return IntStream.range(0, reached.length)
                .filter(person -> isCompetent(person, post, day)
                        && postings.planning().day(person, day).employed())
                .boxed()
                .toList();
    }

    /** The days on a post that someone still lacks on a morning, or {@link #NEVER} if days do not raise their level. */
    public int daysToGo(int person, int post, int day) {
        Standing now = follow(person, post, day);
        int whole = daysFrom(
                postings.unit(),
                postings.unit().people().get(person),
                Post.allOf(postings.unit()).get(post),
                now.level());
        return whole == 0 || whole == NEVER ? whole : whole - now.spent();
    }

    /** The days from the start of a level to competence, or {@link #NEVER}. */
    public static int daysFrom(Unit unit, Person person, Post post, int level) {
        List<Integer> pace = Training.of(unit, person).paceOn(post);
        if (level >= COMPETENT) {
            return 0;
        }
        return pace.isEmpty()
                ? NEVER
                : pace.subList(level - 1, COMPETENT - 1).stream()
                        .mapToInt(days -> days)
                        .sum();
    }
}
