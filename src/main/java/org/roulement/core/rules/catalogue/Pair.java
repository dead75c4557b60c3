package org.roulement.core.rules.catalogue;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.kind.TeamClause;
import org.roulement.core.rules.primitive.Joint;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.time.Alphabet;

/**
 * Whenever they work, some people are always, or never, on the same shift as a colleague. Nobody is held to a colleague
 * who is away.
 */
final class Pair implements RuleKind {
    private static final Slot WITH = Slot.required("with", Slot.Type.PERSON);

    @Override
    public String name() {
        return "pair";
    }

    @Override
    public List<Slot> slots() {
        return List.of(WITH);
    }

    @Override
    public List<Force> forces() {
        return Force.ALL;
    }

    @Override
    public Reads reads() {
        return Reads.TEAM;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Alphabet alphabet = out.alphabet();
        eachPair(
                rule,
                out,
                WITH,
                (person, colleague) -> out.timeline()
                        .windows(1)
                        .forEach(day -> out.requireOfTeam(
                                Joint.banning(events(alphabet, person, colleague, day, out::contraryTo)),
                                rows -> List.of(new TeamClause.Blame(
                                        List.of(person, colleague),
                                        Breach.of(rule.force().isAgainst() ? "together" : "apart", day, day)
                                                .naming(out.held(rows[person], day)))))));
    }

    /** Gives the ranks of each person in the rule's scope and of their colleague. */
    static void eachPair(Rule rule, Lowering out, Slot with, BiConsumer<Integer, Integer> pair) {
        int colleague = requireNonNull(out.unit().ranks().get(with.person(rule)));
        out.team().stream()
                .filter(person -> person != colleague && out.takesPart(colleague))
                .forEach(person -> pair.accept(person, colleague));
    }

    /** For each shift, a person on it while their colleague holds one of the codes that go with it. */
    static List<List<Joint.Part>> events(
            Alphabet alphabet, int person, int colleague, int day, LongUnaryOperator codesFor) {
        return IntStream.range(0, alphabet.shifts())
                .mapToObj(Alphabet::only)
                .map(shift -> List.of(
                        new Joint.Part(person, Pattern.of(day, shift)),
                        new Joint.Part(colleague, Pattern.of(day, codesFor.applyAsLong(shift)))))
                .toList();
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return samples.someoneElse().stream()
                .flatMap(other -> Stream.of(Force.NEVER, Force.IF_POSSIBLE)
                        .map(force -> blank().withScope(samples.someone())
                                .withForce(force)
                                .with("with", other)))
                .toList();
    }
}
