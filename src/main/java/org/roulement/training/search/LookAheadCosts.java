package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.roulement.training.Post;
import org.roulement.training.check.Levels;

/**
 * Adds a look-ahead to {@link DailyCosts}: a penalty where leave or a pin would make a stay too short or too long, and
 * a reward for training on a post that will lack people, as after a departure.
 */
final class LookAheadCosts implements DayByDayFlow.ArcCosts {
    private static final int OPEN = Integer.MAX_VALUE / 2;

    /** How many days before a departure a successor is sought. */
    private static final int AHEAD = 183;

    private final DailyCosts daily = new DailyCosts();
    private final TrainingProblem problem;

    /** By person and day, the days to work before leave or a pin. */
    private final int[][] freeDaysAhead;

    /** The post of that pin. */
    private final int[][] pinAhead;

    /** By post, the next day on which those who are competent now are too few. */
    private final int[] shortOn;

    private final int[] competentAtLastScan;
    private final int shortestStay;

    /** By post, how many of those who are competent now will be there {@link #AHEAD} days on. */
    private final int[] staying;

    private int stayingCountedOn = -1;

    LookAheadCosts(TrainingProblem problem) {
        this.problem = problem;
        freeDaysAhead = new int[problem.people][problem.days];
        pinAhead = new int[problem.people][problem.days];
        shortOn = new int[problem.posts];
        staying = new int[problem.posts];
        competentAtLastScan = new int[problem.posts];
        Arrays.fill(competentAtLastScan, -1);
        shortestStay = Arrays.stream(problem.post).mapToInt(Post::minDays).min().orElse(0);
        for (int person = 0; person < problem.people; person++) {
            int left = OPEN;
            int pin = NONE;
            for (int day = problem.days - 1; day >= 0; day--) {
                if (problem.works[person][day] && !problem.fixed[person][day]) {
                    left++;
                } else if (!problem.rests[person][day]) {
                    left = 0;
                    pin = problem.postings.post(person, day);
                }
                freeDaysAhead[person][day] = left;
                pinAhead[person][day] = pin;
            }
        }
    }

    @Override
    public int of(DayByDayFlow flow, int person, int post, int day) {
        int price = daily.of(flow, person, post, day);
        if (post == NONE) {
            return price;
        }
        Post on = problem.post[post];
        int left = freeDaysAhead[person][day];
        boolean cut = pinAhead[person][day] != post;
        if (post != flow.stayPost[person]) {
            price += cut && left < on.minDays() ? DailyCosts.BAD_STAY : 0;
        } else if (cut
                && left >= shortestStay
                && left <= shortestStay + 2
                && flow.stayDays[person] + left > on.maxDays()) {
            price += DailyCosts.BAD_STAY / 2;
        }
        int toGo = flow.toGo[person][post];
        if (toGo == 0 || toGo == Levels.NEVER) {
            return price;
        }
        if (problem.leavingFrom[person] < problem.days && toGo > problem.leavingFrom[person] - day) {
            return price + DailyCosts.SHORT_OF_PEOPLE * 2;
        }
        if (flow.competent[post] >= on.competentWanted()
                && needsSuccessor(flow, post, day)
                && problem.counts(person, post, day + AHEAD)) {
            price -= DailyCosts.SHORT_OF_PEOPLE + Math.max(0, 100 - toGo);
        }
        if (toGo < problem.days - day && isShortAhead(flow, post, day) && problem.counts(person, post, shortOn[post])) {
            boolean helps = !problem.keyed[post] || problem.postings.isKey(person, post);
            price -= (helps ? 300 : 150) + Math.max(0, 100 - toGo);
        }
        return price;
    }

    private boolean needsSuccessor(DayByDayFlow flow, int post, int day) {
        if (stayingCountedOn != day) {
            stayingCountedOn = day;
            Arrays.setAll(staying, each -> (int) IntStream.range(0, problem.people)
                    .filter(person -> flow.canHold(person, each, day + AHEAD))
                    .count());
        }
        return staying[post] < problem.post[post].competentWanted();
    }

    private boolean isShortAhead(DayByDayFlow flow, int post, int day) {
        if (competentAtLastScan[post] != flow.competent[post] || shortOn[post] < day) {
            competentAtLastScan[post] = flow.competent[post];
            shortOn[post] = IntStream.range(day, problem.days)
                    .filter(later -> isShort(flow, post, later))
                    .findFirst()
                    .orElse(OPEN);
        }
        return shortOn[post] != OPEN;
    }

    private boolean isShort(DayByDayFlow flow, int post, int day) {
        int able = 0;
        boolean key = !problem.keyed[post];
        for (int person = 0; person < problem.people; person++) {
            if (flow.canHold(person, post, day) && problem.works[person][day]) {
                able++;
                key |= problem.postings.isKey(person, post);
            }
        }
        return problem.open[post][day] && (able < problem.need[post] || !key);
    }
}
