package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

import java.util.SplittableRandom;

/**
 * The moves of {@link TrainingAnnealing}: over some days, up to three people each take a post, or another's posts. A
 * move is kept or undone by the Metropolis rule.
 */
final class TrainingMoves {
    private static final int LONGEST = 90;

    private final IncrementalPlan state;
    private final TrainingProblem problem;
    private final SplittableRandom random;
    private final int[] who = new int[3];

    /** Whose posts each of them takes; or, where that is nobody, the post in {@link #onto}. */
    private final int[] from = new int[3];

    private final int[] onto = new int[3];
    private int count;
    private int first;
    private int last;

    TrainingMoves(IncrementalPlan state, SplittableRandom random) {
        this.state = state;
        this.random = random;
        problem = state.problem;
    }

    void attempt(int person, int day, double temperature) {
        int target = chooseDays(person, day);
        first = Math.max(problem.first, first);
        last = Math.min(problem.days - 1, last);
        if (first <= last && choosePeople(person, target)) {
            judge(temperature);
        }
    }

    /**
     * Chooses the days of a move: a stay, one of its ends, or days from anywhere in it. Returns the post to try on
     * them, most often that of the stay before or after.
     */
    private int chooseDays(int person, int day) {
        int start = edge(person, day, -1);
        int end = edge(person, day, 1);
        int length = random.nextInt(1 << random.nextInt(1, 7));
        int kind = random.nextInt(7);
        first = kind < 2 ? start : kind < 4 ? Math.max(start, end - length) : kind == 4 ? start : day;
        last = kind < 2 ? Math.min(end, start + length) : kind < 6 ? end : day + length;
        if (random.nextInt(6) == 0 && end + 1 < problem.days) {
            last = edge(person, end + 1, 1);
        }
        boolean backwards = kind < 2 || (kind == 4 && random.nextBoolean());
        return random.nextInt(3) == 0 ? random.nextInt(problem.posts) : beside(person, backwards ? start - 1 : end + 1);
    }

    private int beside(int person, int day) {
        if (day < 0 && problem.startPost[person] != NONE) {
            return problem.startPost[person];
        }
        return day < 0 || day >= problem.days ? random.nextInt(problem.posts) : state.kept[person][day];
    }

    /** The first or the last day of the stay around a day. */
    private int edge(int person, int day, int step) {
        int[] row = state.kept[person];
        int edge = day;
        while (edge + step >= 0
                && edge + step < row.length
                && Math.abs(edge - day) < LONGEST
                && row[edge + step] == row[day]
                && isAway(person, edge + step) == isAway(person, day)) {
            edge += step;
        }
        return edge;
    }

    private boolean isAway(int person, int day) {
        return !problem.works[person][day] && !problem.rests[person][day];
    }

    private boolean choosePeople(int person, int target) {
        int kind = random.nextInt(10);
        int day = random.nextInt(first, last + 1);
        int own = state.kept[person][day];
        count = 0;
        if (kind < 2) {
            add(person, NONE, target);
            return own != target;
        }
        int second = someone(target, own, day, person);
        if (second == NONE) {
            return false;
        }
        if (random.nextInt(3) == 0) {
            first = Math.max(problem.first, edge(second, first, -1));
        }
        if (random.nextInt(3) == 0) {
            last = edge(second, last, 1);
        }
        if (kind < 6) {
            add(person, second, NONE);
            add(second, person, NONE);
            return true;
        }
        int onward = random.nextInt(3) == 0
                ? random.nextInt(problem.posts)
                : beside(second, random.nextBoolean() ? first - 1 : last + 1);
        if (kind < 8) {
            add(person, NONE, target);
            add(second, NONE, onward);
            return true;
        }
        int third = someone(onward, own, day, second);
        add(person, second, NONE);
        add(second, third, NONE);
        add(third, person, NONE);
        return third != NONE && third != person;
    }

    /** Someone else on a post that day, by preference one who could hold another. */
    private int someone(int post, int another, int day, int but) {
        int found = NONE;
        boolean choosy = random.nextBoolean();
        int person = random.nextInt(problem.people);
        for (int i = 0; i < problem.people; i++) {
            person = person + 1 == problem.people ? 0 : person + 1;
            if (person != but && state.kept[person][day] == post) {
                if (!choosy || state.canHold(person, another, day)) {
                    return person;
                }
                found = person;
            }
        }
        return found;
    }

    private void add(int person, int source, int post) {
        who[count] = person;
        from[count] = source;
        onto[count++] = post;
    }

    private void judge(double temperature) {
        long binding = state.cover.binding();
        long cost = state.cost();
        int day = first;
        while (day <= last && state.cover.binding() <= binding) {
            for (int i = 0; i < count; i++) {
                state.set(who[i], day, from[i] == NONE ? onto[i] : state.kept[from[i]][day]);
            }
            day++;
        }
        boolean good = state.cover.binding() <= binding;
        for (int i = 0; good && i < count; i++) {
            state.settle(who[i], first, last);
        }
        long after = state.cover.binding();
        good &= after < binding
                || (after == binding && state.cost() - cost <= -temperature * Math.log(random.nextDouble()));
        for (int i = 0; i < count; i++) {
            if (good) {
                state.keep(who[i], first, last);
            } else {
                state.undo(who[i], first, day - 1);
            }
        }
    }
}
