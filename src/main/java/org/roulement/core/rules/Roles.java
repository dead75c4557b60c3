package org.roulement.core.rules;

import java.util.Arrays;
import java.util.List;
import org.roulement.core.rules.time.Alphabet;

/**
 * The roles of one shift on one day. Each person on the shift holds one at most, so how many are filled is a bipartite
 * matching. It is grown by augmenting paths, which never empty a role: first to every role's least, then to its wanted
 * number.
 *
 * @param all in the order of the unit's needs, which settles which stays empty
 */
public record Roles(Cover.Starts shift, List<Role> all) {
    public static final int NONE = -1;

    /** One role, and the ranks of those who may hold it that day. */
    public record Role(List<Integer> people, int least, int wanted) {}

    /** One of a shift's roles. */
    public record Place(Roles roles, int index) {
        public int holders(byte[][] rows) {
            return roles.new Matching(rows).filled()[index];
        }
    }

    /** How many hold each role. */
    public int[] filled(byte[][] rows) {
        return new Matching(rows).filled();
    }

    /** By rank, the role that each person holds in one best matching, or {@link #NONE}. */
    public int[] holders(byte[][] rows) {
        Matching matching = new Matching(rows);
        matching.filled();
        return matching.held;
    }

    private final class Matching {
        private final byte[][] rows;
        private final int[] held;
        private final boolean[] tried = new boolean[all.size()];

        Matching(byte[][] rows) {
            this.rows = rows;
            held = new int[rows.length];
            Arrays.fill(held, NONE);
        }

        int[] filled() {
            int[] filled = new int[all.size()];
            for (int pass = 0; pass < 2; pass++) {
                for (int role = 0; role < filled.length; role++) {
                    int sought =
                            pass == 0 ? all.get(role).least() : all.get(role).wanted();
                    while (filled[role] < sought && fillsAnew(role)) {
                        filled[role]++;
                    }
                }
            }
            return filled;
        }

        private boolean fillsAnew(int role) {
            Arrays.fill(tried, false);
            return fills(role);
        }

        /** With someone who has no role, or else with someone whose own can be filled again. */
        private boolean fills(int role) {
            tried[role] = true;
            List<Integer> people = all.get(role).people();
            for (int person : people) {
                if (held[person] == NONE && Alphabet.contains(shift.codes(), rows[person][shift.cell()])) {
                    held[person] = role;
                    return true;
                }
            }
            for (int person : people) {
                if (held[person] != NONE && !tried[held[person]] && fills(held[person])) {
                    held[person] = role;
                    return true;
                }
            }
            return false;
        }
    }
}
