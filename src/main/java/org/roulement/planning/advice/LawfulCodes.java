package org.roulement.planning.advice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.time.Alphabet;

/** Which codes one cell can hold. */
public final class LawfulCodes {
    private LawfulCodes() {}

    /** The shifts and the rests that keep the binding rules on someone's day, as the check last saw the planning. */
    public static List<Code> codes(PlanningCheck check, int person, LocalDate date) {
        LoweredPlanning lowered = check.lowered();
        byte[][] rows = check.rows();
        int day = lowered.timeline().dates().indexOf(date);
        Alphabet alphabet = lowered.timeline().alphabet();
        List<IntSupplier> breaches = new ArrayList<>();
        for (Lowered rule : Stream.concat(lowered.rulesOf(person).stream(), lowered.teamRules().stream())
                .filter(Lowered::isBinding)
                .toList()) {
            rule.clauses().stream()
                    .filter(clause -> clause.touches(day, day))
                    .forEach(clause -> breaches.add(() -> clause.primitive().breach(rows[person])));
            rule.teamClauses().stream()
                    .filter(clause -> clause.touches(day, day))
                    .forEach(clause -> breaches.add(() -> clause.primitive().breach(rows)));
        }
        // A rule that no code of this one day can satisfy is no reason against any of them.
        List<int[]> byCode = IntStream.rangeClosed(0, alphabet.rest())
                .mapToObj(code -> {
                    rows[person][day] = (byte) code;
                    return breaches.stream().mapToInt(IntSupplier::getAsInt).toArray();
                })
                .toList();
        int[] within = IntStream.range(0, breaches.size())
                .filter(index -> byCode.stream().anyMatch(missed -> missed[index] == 0))
                .toArray();
        return lowered.unit().workCodes().stream()
                .filter(code -> Arrays.stream(within).allMatch(index -> byCode.get(alphabet.number(code))[index] == 0))
                .toList();
    }
}
