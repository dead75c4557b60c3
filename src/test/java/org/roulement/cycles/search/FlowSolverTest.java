package org.roulement.cycles.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.alone;
import static org.roulement.Units.person;
import static org.roulement.Units.search;
import static org.roulement.Units.with;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.engine.Outcome;

/** On sequence rules and an exact demand the flows decide, and their verdict is the plain model's. */
class FlowSolverTest {
    private static Unit drawn(int seed) {
        Random random = new Random(seed * 7_919L);
        int weeks = 3 + random.nextInt(4);
        Supplier<String> week =
                () -> random.ints(7, 1, 1 + weeks / 2).boxed().toList().toString();
        String demand = Stream.of("M", "S")
                .map(shift -> {
                    String needed = random.nextBoolean()
                            ? week.get()
                            : Collections.nCopies(7, 1).toString();
                    return "{'shift': '" + shift + "', 'min': " + needed + ", 'max': " + needed + "}";
                })
                .collect(joining(", "));
        String runs = Stream.of("M", "S", "work", "off")
                .map(of -> "{'rule': 'run', 'of': ['" + of + "'], 'min': " + (1 + random.nextInt(2)) + ", 'max': "
                        + (3 + random.nextInt(4)) + "}")
                .collect(joining(", "));
        Unit unit = alone(List.of("M 06:00 14:00", "S 14:00 22:00"), "- - - - - - -")
                .edit()
                .cycles(List.of(Cycle.toDesign("main", weeks)))
                .people(IntStream.rangeClosed(1, weeks)
                        .mapToObj(line -> person("p" + line, line))
                        .toList())
                .build();
        return with(
                unit, "'demand': [" + demand + "], 'rules': [" + runs + ", {'rule': 'never', 'sequence': ['S', 'M']}]");
    }

    @Test
    void flowsAndThePlainModelAgree() {
        Set<Boolean> verdicts = new HashSet<>();
        for (int seed = 0; seed < 20; seed++) {
            CycleProblem problem = new CycleProblem(CycleRequest.design(drawn(seed)));
            Incumbent incumbent = new Incumbent(
                    problem, proposal -> assertThat(proposal.report().broken()).isZero());
            boolean none = new FlowSearch(Layout.dealt(problem, null), incumbent).disproves(search());
            assertThat(incumbent.best().isEmpty()).as("seed %d", seed).isEqualTo(none);
            assertThat(new CycleModel(problem, provision -> true).decide(search()) instanceof Outcome.Impossible)
                    .as("seed %d", seed)
                    .isEqualTo(none);
            verdicts.add(none);
        }
        assertThat(verdicts).hasSize(2);
    }
}
