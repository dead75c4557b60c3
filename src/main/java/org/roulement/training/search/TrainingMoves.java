package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

import java.util.SplittableRandom;

/**
 * The moves of {@link TrainingAnnealing}: each {@link Move} is drawn at random, and kept or undone by the Metropolis
 * rule.
 */
final class TrainingMoves {
    private static final int LONGEST = 90;

    /** The share of the moves that are blocked part way which are tried on their first days alone. */
    private static final double SHORTENED = 0.2;

    /** The share that are judged in full however they spoil stays, since one may close a gap. */
    private static final double UNSCREENED = 0.05;

    /** About the most that a move gains beside stays and competence. */
    private static final double SLACK = 1_000;

    private final IncrementalPlan state;
    private final TrainingProblem problem;
    private final SplittableRandom random;
    private final Move move;
    private final double slack;
    private int first;
    private int last;

    TrainingMoves(IncrementalPlan state, SplittableRandom random) {
        this.state = state;
        this.random = random;
        problem = state.problem;
        move = new Move(state);
        slack = SLACK * Math.max(1, Prices.of(problem.weights).wish());
    }

    void attempt(int person, int day, double temperature) {
        tryPost(person, chooseDays(person, day), temperature);
    }

    /** Tries more days on a post for someone whose competence it is waiting for. */
    void hasten(double temperature) {
        int post = random.nextInt(problem.posts);
        int person = random.nextInt(problem.people);
        for (int i = 0; i < problem.people; i++) {
            person = person + 1 == problem.people ? 0 : person + 1;
            int awaited = state.awaitedUntil(person, post);
            if (awaited > problem.first) {
                int day = random.nextInt(problem.first, awaited);
                if (state.kept[person][day] != post) {
                    chooseDays(person, day);
                    tryPost(person, post, temperature);
                }
                return;
            }
        }
    }

    private void tryPost(int person, int target, double temperature) {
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
        int end = step < 0
                ? Math.max(problem.spellFirst[person][day], day - LONGEST)
                : Math.min(problem.spellLast[person][day], day + LONGEST);
        int edge = day;
        while (edge != end && row[edge + step] == row[day]) {
            edge += step;
        }
        return edge;
    }

    private boolean choosePeople(int person, int target) {
        int kind = random.nextInt(10);
        int day = random.nextInt(first, last + 1);
        int own = state.kept[person][day];
        move.count = 0;
        if (kind < 2) {
            move.add(person, NONE, target);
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
            move.add(person, second, NONE);
            move.add(second, person, NONE);
            return true;
        }
        int onward = random.nextInt(3) == 0
                ? random.nextInt(problem.posts)
                : beside(second, random.nextBoolean() ? first - 1 : last + 1);
        if (kind < 8) {
            move.add(person, NONE, target);
            move.add(second, NONE, onward);
            return true;
        }
        int third = someone(onward, own, day, second);
        move.add(person, second, NONE);
        move.add(second, third, NONE);
        move.add(third, person, NONE);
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

    /** Two quick tests spare most moves the cost of being made and undone. */
    private void judge(double temperature) {
        move.first = first;
        move.last = last;
        int blocked = move.firstBlockedDay();
        if (blocked <= last && (blocked == first || random.nextDouble() >= SHORTENED)) {
            return;
        }
        move.last = blocked - 1;
        double allowed = -temperature * Math.log(random.nextDouble());
        if (random.nextDouble() < UNSCREENED || state.mayHasten(move) || state.stayCostOf(move) <= allowed + slack) {
            apply(allowed);
        }
    }

    /** Keeps the move if it lessens what binds, or leaves that as it is and adds no more than this to the cost. */
    private void apply(double allowed) {
        long binding = state.cover.binding();
        double cost = state.cost();
        int day = move.first;
        while (day <= move.last && state.cover.binding() <= binding) {
            for (int i = 0; i < move.count; i++) {
                state.set(move.who[i], day, move.post(i, day));
            }
            day++;
        }
        boolean good = state.cover.binding() <= binding;
        for (int i = 0; good && i < move.count; i++) {
            state.settle(move.who[i], move.first, move.last);
        }
        long after = state.cover.binding();
        good &= after < binding || (after == binding && state.cost() - cost <= allowed);
        for (int i = 0; i < move.count; i++) {
            if (good) {
                state.keep(move.who[i], move.first, move.last);
            } else {
                state.undo(move.who[i], move.first, day - 1);
            }
        }
    }
}
