package org.roulement.training.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.roulement.training.Gain;
import org.roulement.training.Post;
import org.roulement.training.Scale;
import org.roulement.training.Training;
import org.roulement.training.TrainingPlan;

/**
 * Everyone's level on each post, as the days of a plan add up. A level is held from the morning after the day that
 * earns it, from the date that the manager gives it, or from the day that someone has the post's skill.
 */
public final class Levels {
    public static final int NEVER = Integer.MAX_VALUE;

    private final Postings postings;
    private final List<Post> posts;
    private final Scale scale;
    private final int days;

    /** By person, post and level, the first day at that level or above. */
    private final int[][][] reached;

    /** By person and post: see {@link PostSkill#lapsed}. */
    private final BitSet[][] lapsed;

    public Levels(Postings postings) {
        this.postings = postings;
        posts = Post.allOf(postings.unit());
        scale = Scale.of(postings.unit());
        days = postings.period().length();
        reached = new int[postings.unit().people().size()][posts.size()][scale.top() + 1];
        lapsed = new BitSet[reached.length][posts.size()];
        for (int person = 0; person < reached.length; person++) {
            for (int post = 0; post < posts.size(); post++) {
                Arrays.fill(reached[person][post], NEVER);
                follow(person, post, days, granted(person, post), reached[person][post]);
                lapsed[person][post] = skill(person, post).lapsed(postings.period());
            }
        }
    }

    /** A level, and the days spent towards the next. */
    private record Standing(int level, int spent) {}

    PostSkill skill(int person, int post) {
        return new PostSkill(postings.unit(), postings.person(person), posts.get(post));
    }

    private Training training(int person) {
        return Training.of(postings.unit(), postings.person(person));
    }

    /** Simulates the plan up to the morning of a day, and notes in {@code firstDays} when each level is reached. */
    private Standing follow(int person, int post, int until, int[] granted, int[] firstDays) {
        List<Integer> pace = training(person).paceOn(posts.get(post));
        int level = Math.max(training(person).levelOn(posts.get(post)), granted.length == 0 ? 1 : granted[0]);
        int spent = level == scale.top() || pace.isEmpty() ? 0 : headStart(person, post, pace.get(level - 1));
        for (int day = 0; ; day++) {
            if (day < granted.length && granted[day] > level) {
                level = granted[day];
                spent = 0;
            }
            while (level < scale.top() && !pace.isEmpty() && spent >= pace.get(level - 1)) {
                level++;
                spent = 0;
            }
            for (int each = level; each > 0 && firstDays[each] > day; each--) {
                firstDays[each] = day;
            }
            if (day == until) {
                return new Standing(level, spent);
            }
            spent += postings.post(person, day) == post ? 1 : 0;
        }
    }

    /** The stay under way counts, but the level given for the first day stands. */
    private int headStart(int person, int post, int step) {
        Training.Stay stay = training(person).stay();
        return stay == null || postings.rankOf(stay.post()) != post ? 0 : Math.max(0, Math.min(stay.days(), step - 1));
    }

    /** By day, the level that the manager or a skill vouches for from then; empty if there is none. */
    public int[] granted(int person, int post) {
        int skilled = skill(person, post).counts(postings.period()).nextSetBit(0);
        int[] granted = new int[skilled < 0 ? 0 : days];
        if (skilled >= 0) {
            granted[skilled] = scale.competent();
        }
        for (Gain gain : TrainingPlan.of(postings.unit()).gains()) {
            int day = Math.max(0, postings.period().indexOf(gain.from()));
            if (gain.person().equals(postings.person(person).id())
                    && gain.post().equals(posts.get(post).code())
                    && day < days) {
                granted = Arrays.copyOf(granted, days);
                granted[day] = Math.max(granted[day], gain.level());
            }
        }
        return granted;
    }

    /** Someone who has lost the post's skill is just short of competence. */
    public int level(int person, int post, int day) {
        int level = hasLapsed(person, post, day) ? scale.competent() - 1 : scale.top();
        while (reached[person][post][level] > day) {
            level--;
        }
        return level;
    }

    public boolean hasLapsed(int person, int post, int day) {
        return lapsed[person][post].get(Math.min(day, days - 1));
    }

    /** The first day on which someone can hold a post, or {@link #NEVER}. */
    public int competentFrom(int person, int post) {
        return reached[person][post][scale.competent()];
    }

    public boolean isCompetent(int person, int post, int day) {
        return competentFrom(person, post) <= day && !hasLapsed(person, post, day);
    }

    /** Those who are in the unit on that day, which may lie past the plan's end. */
    public List<Integer> competent(int post, int day) {
        return IntStream.range(0, reached.length)
                .filter(person -> isCompetent(person, post, day) && postings.isEmployed(person, day))
                .boxed()
                .toList();
    }

    /** The days on a post that someone still lacks on a morning, or {@link #NEVER} if days do not raise their level. */
    public int daysToGo(int person, int post, int day) {
        Standing now = follow(person, post, day, granted(person, post), new int[scale.top() + 1]);
        int whole = daysFrom(person, post, now.level());
        return whole == 0 || whole == NEVER ? whole : whole - now.spent();
    }

    /** The days from the start of a level to competence, or {@link #NEVER}. */
    public int daysFrom(int person, int post, int level) {
        List<Integer> pace = training(person).paceOn(posts.get(post));
        if (level >= scale.competent()) {
            return 0;
        }
        return pace.isEmpty()
                ? NEVER
                : pace.subList(level - 1, scale.competent() - 1).stream()
                        .mapToInt(step -> step)
                        .sum();
    }

    /** Whether a skill makes someone competent during the plan, before their days on the post would. */
    boolean isAheadOfTraining(int person, int post) {
        int from = competentFrom(person, post);
        if (from == 0
                || from >= days
                || skill(person, post).counts(postings.period()).nextSetBit(0) != from) {
            return false;
        }
        int lacking = daysToGo(person, post, from - 1);
        boolean vouched = TrainingPlan.of(postings.unit()).gains().stream()
                .anyMatch(gain -> gain.person().equals(postings.person(person).id())
                        && postings.rankOf(gain.post()) == post
                        && gain.from().equals(postings.period().date(from)));
        return !vouched
                && lacking != NEVER
                && postings.isEmployed(person, from - 1)
                && lacking > (postings.post(person, from - 1) == post ? 1 : 0);
    }

    /** By day, how many people in the unit are competent on a post. */
    public int[] headcounts(int post) {
        return IntStream.range(0, days).map(day -> competent(post, day).size()).toArray();
    }

    /** Each competent person that a post lacks on a day, against the number wanted, is one. */
    public int wanting() {
        return IntStream.range(0, posts.size())
                .flatMap(post -> Arrays.stream(headcounts(post))
                        .map(count -> Math.max(0, posts.get(post).competentWanted() - count)))
                .sum();
    }

    /** The day from which a post has the competent people that are wanted, to the end of the plan. */
    public Optional<LocalDate> wantedReached(int post) {
        int day = days;
        while (day > 0 && competent(post, day - 1).size() >= posts.get(post).competentWanted()) {
            day--;
        }
        return day == days ? Optional.empty() : Optional.of(postings.period().date(day));
    }

    /** Who becomes competent on what while they are in the unit, in order of date. */
    public List<Gain> gains() {
        List<Gain> gains = new ArrayList<>();
        for (int person = 0; person < reached.length; person++) {
            for (int post = 0; post < posts.size(); post++) {
                int day = competentFrom(person, post);
                if (day > 0 && day < days && postings.isEmployed(person, day - 1) && postings.isEmployed(person, day)) {
                    gains.add(new Gain(
                            postings.person(person).id(),
                            posts.get(post).code(),
                            scale.competent(),
                            postings.period().date(day)));
                }
            }
        }
        gains.sort(Comparator.comparing(Gain::from));
        return gains;
    }
}
