package org.roulement.planning.search;

import java.util.List;
import java.util.SplittableRandom;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.engine.Search;
import org.roulement.engine.rows.Paths;

/**
 * Swaps a few days between two people, for as long as that costs no more. A swap seldom touches the cover, so it finds the kinder and
 * the more even plannings that lie among those which {@link Bargaining} cannot tell apart.
 */
final class Trading {
    private static final int LONGEST = 7;
    private static final int TRIES_FOR_EACH_CELL = 30;
    private static final int BETWEEN_LOOKS_AT_THE_CLOCK = 512;

    private final Market market;
    private final Cells cells;
    private final Burdens burdens;
    private final Board board;
    private final Ties ties;
    private final SplittableRandom random;
    private final Trader[] traders;

    /** One person's row, with what it costs them. */
    private final class Trader {
        final int person;
        final byte[] row;
        final double[] amounts;
        /** In single days and in evenness, which are quick to work out. */
        final double plain;

        private double inRules = Double.NaN;

        Trader(int person) {
            this.person = person;
            row = board.rows[person];
            amounts = burdens.of(person, row);
            plain = 0;
        }

        Trader(Trader before, byte[] given, int from, int to) {
            person = before.person;
            row = before.row.clone();
            amounts = before.amounts.clone();
            double[] prices = market.lanes().of(person).cells;
            double rise = 0;
            for (int day = from; day <= to; day++) {
                if (row[day] != given[day] && canSwap(row[day], given[day])) {
                    burdens.add(amounts, person, day, row[day], -1);
                    burdens.add(amounts, person, day, given[day], 1);
                    rise += prices[day * cells.alphabet.size() + given[day]]
                            - prices[day * cells.alphabet.size() + row[day]];
                    row[day] = given[day];
                }
            }
            plain = before.plain
                    + rise
                    + market.unevenness(person, amounts)
                    - market.unevenness(person, before.amounts);
        }

        double inRules() {
            if (Double.isNaN(inRules)) {
                Paths paths = market.lanes().of(person).paths;
                inRules = paths.cost(row, paths.limits());
            }
            return inRules;
        }
    }

    Trading(Market market, Board board, Ties ties, SplittableRandom random) {
        this.market = market;
        cells = market.cells();
        burdens = market.problem().burdens;
        this.board = board;
        this.ties = ties;
        this.random = random;
        traders = new Trader[cells.people()];
    }

    void run(Patch patch, Search search) {
        List<Integer> people = patch.people();
        people.forEach(person -> traders[person] = new Trader(person));
        for (int tried = 0; people.size() > 1 && tried < TRIES_FOR_EACH_CELL * patch.cells(); tried++) {
            if (tried % BETWEEN_LOOKS_AT_THE_CLOCK == 0 && search.isOver()) {
                return;
            }
            int from = patch.first() + random.nextInt(patch.days());
            int to = Math.min(patch.last(), from + random.nextInt(1 + random.nextInt(LONGEST)));
            Trader one = traders[people.get(random.nextInt(people.size()))];
            Trader other = traders[people.get(random.nextInt(people.size()))];
            if (isOpen(one, other, from, to)) {
                trade(one, other, new Trader(one, other.row, from, to), new Trader(other, one.row, from, to));
            }
        }
    }

    private boolean canSwap(int code, int other) {
        return !cells.alphabet.isAbsence(code) && !cells.alphabet.isAbsence(other);
    }

    private boolean isOpen(Trader one, Trader other, int from, int to) {
        for (int day = from; day <= to; day++) {
            if (canSwap(one.row[day], other.row[day])
                    && !(Alphabet.contains(cells.domains[one.person][day], other.row[day])
                            && Alphabet.contains(cells.domains[other.person][day], one.row[day]))) {
                return false;
            }
        }
        return one.row[from] != other.row[from] && canSwap(one.row[from], other.row[from]);
    }

    private void trade(Trader one, Trader other, Trader oneAfter, Trader otherAfter) {
        double rise = oneAfter.plain + otherAfter.plain - one.plain - other.plain - one.inRules() - other.inRules();
        if (rise > 0 || rise + oneAfter.inRules() > 0 || rise + oneAfter.inRules() + otherAfter.inRules() > 0) {
            return;
        }
        rise += oneAfter.inRules() + otherAfter.inRules() - inTies(one, other);
        rise += board.set(one.person, oneAfter.row) + board.set(other.person, otherAfter.row);
        if (rise + inTies(one, other) <= 0) {
            traders[one.person] = oneAfter;
            traders[other.person] = otherAfter;
        } else {
            board.set(one.person, one.row);
            board.set(other.person, other.row);
        }
    }

    private double inTies(Trader one, Trader other) {
        return ties.feltBy(one.person, board.rows) + ties.feltBy(other.person, board.rows) + ties.ofShares(board.rows);
    }
}
