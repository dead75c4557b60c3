package org.roulement.staffing.team;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.LoweredCycle;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Formula;
import org.roulement.engine.sat.Goal;
import org.roulement.engine.sat.Lit;
import org.roulement.engine.sat.RowVariables;
import org.roulement.engine.sat.Solution;

/** Whether one person, with no need to meet, can keep the rules on a cycle. Where nobody can, no team will do. */
final class LoneWorker {
    private static final Duration EACH = Duration.ofMillis(500);

    /** The longest block of one shift that is tried before a solver is asked. */
    private static final int LONGEST_BLOCK = 5;

    private final AnonymousUnit anonymous;
    private final Alphabet alphabet;
    private final Map<Integer, List<Primitive>> rules = new HashMap<>();
    private final Map<Question, Boolean> impossible = new HashMap<>();

    /** Whether a cycle can hold a code at least once; with the code of rest, whether there is any cycle. */
    private record Question(int weeks, byte code) {}

    LoneWorker(AnonymousUnit anonymous) {
        this.anonymous = anonymous;
        alphabet = new Alphabet(anonymous.team(1, 1));
    }

    /** True only if it is proved, as is the next. */
    boolean cannotKeepRules(int weeks, Search search) {
        return isImpossible(new Question(weeks, alphabet.rest()), search);
    }

    /** Whether some shift that is needed fits in no cycle of this length. */
    boolean cannotWorkSomeNeed(int weeks, Search search) {
        return anonymous.team(1, 1).demand().stream()
                .filter(need -> need.min().stream().anyMatch(least -> least > 0))
                .flatMap(need -> Stream.ofNullable(need.subject().shift()))
                .anyMatch(shift -> isImpossible(new Question(weeks, alphabet.number(shift)), search));
    }

    /** Any cycle can be turned round so that they are on its first line. */
    private List<Primitive> rules(int weeks) {
        return rules.computeIfAbsent(weeks, first -> {
            Unit one = anonymous.team(1, weeks);
            return LoweredCycle.of(one, one.cycles().get(0)).rules().stream()
                    .filter(Lowered::isBinding)
                    .flatMap(rule -> rule.clauses().stream())
                    .filter(clause -> clause.phase().remainder() == 0)
                    .map(Clause::primitive)
                    .toList();
        });
    }

    private boolean isImpossible(Question question, Search search) {
        if (!impossible.containsKey(question) && !search.isOver()) {
            impossible.put(
                    question,
                    !hasPlainAnswer(question) && solve(question, search.part(EACH)) instanceof Outcome.Impossible);
        }
        return impossible.getOrDefault(question, false);
    }

    /** One block of the code, and rest on every other day. */
    private boolean hasPlainAnswer(Question question) {
        byte[] row = new byte[7 * question.weeks];
        Arrays.fill(row, alphabet.rest());
        for (int day = 0; day < LONGEST_BLOCK; day++) {
            row[day] = question.code;
            if (rules(question.weeks).stream().allMatch(primitive -> primitive.breach(row) == 0)) {
                return true;
            }
        }
        return false;
    }

    private Outcome<Solution> solve(Question question, Search search) {
        Formula formula = new Formula();
        long[] domains = new long[7 * question.weeks];
        Arrays.fill(domains, alphabet.present());
        RowVariables row = new RowVariables(formula, domains);
        rules(question.weeks).forEach(primitive -> row.require(primitive, Lit.TRUE));
        if (alphabet.isShift(question.code)) {
            formula.requireAny(IntStream.range(0, domains.length)
                    .mapToObj(day -> row.holds(day, question.code))
                    .toList());
        }
        return CpSat.solve(formula, List.of(Goal.NONE), search, CpSat.Style.QUICK, solution -> {});
    }
}
