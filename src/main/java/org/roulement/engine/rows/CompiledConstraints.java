package org.roulement.engine.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.primitive.Total;
import org.roulement.core.rules.time.Alphabet;

/**
 * The rows that keep some {@link RowConstraint}s. Short constraints are compiled into a {@link DecisionDiagram}. Those
 * that are too long or too wide stay uncompiled, and become {@link ResourceLimit}s.
 */
public final class CompiledConstraints {
    private final DecisionDiagram diagram;
    private final List<RowConstraint> uncompiled;
    private final Set<Pattern> marked;

    /** All the rows whose days, from a first, hold these codes. */
    public CompiledConstraints(int first, long[] domains, int codes) {
        this(new DecisionDiagram(first, domains, codes), List.of(), Set.of());
    }

    private CompiledConstraints(DecisionDiagram diagram, List<RowConstraint> uncompiled, Set<Pattern> marked) {
        this.diagram = diagram;
        this.uncompiled = new ArrayList<>(uncompiled);
        this.marked = new HashSet<>(marked);
    }

    /**
     * A copy with more constraints. Bans go in first: they keep the diagram narrow, and make most limits on hours
     * redundant.
     */
    public CompiledConstraints with(List<RowConstraint> constraints) {
        CompiledConstraints more = new CompiledConstraints(diagram.copy(), uncompiled, marked);
        List<RowConstraint> bans = new ArrayList<>();
        List<RowConstraint> totals = new ArrayList<>();
        constraints.forEach(constraint -> (!constraint.isShort()
                        ? more.uncompiled
                        : constraint.primitive() instanceof Ban ? bans : totals)
                .add(constraint));
        if (!more.addPatterns(bans.stream().map(more::labelled).toList())) {
            totals.addAll(bans);
        }
        totals.sort(Comparator.comparing(constraint -> constraint.primitive() instanceof Tally));
        totals.forEach(more::add);
        return more.marking(more.uncompiled.stream().map(RowConstraint::total).toList());
    }

    /** Makes arcs tell where the short patterns of these totals end, so that a path can count them. */
    public CompiledConstraints marking(List<Total> totals) {
        CompiledConstraints more = new CompiledConstraints(diagram.copy(), uncompiled, marked);
        more.addPatterns(totals.stream()
                .flatMap(total -> total instanceof Tally tally ? tally.patterns().stream() : Stream.empty())
                .filter(pattern -> pattern.size() > 0
                        && pattern.firstDay() >= diagram.first
                        && pattern.lastDay() <= diagram.last()
                        && pattern.lastDay() - pattern.firstDay() < RowConstraint.SHORT
                        && more.marked.add(pattern))
                .map(pattern -> new PatternAutomaton.LabelledPattern(
                        pattern, diagram.labels.number(0, List.of(diagram.labels.mark(pattern)))))
                .toList());
        return more;
    }

    private PatternAutomaton.LabelledPattern labelled(RowConstraint constraint) {
        return new PatternAutomaton.LabelledPattern(
                ((Ban) constraint.primitive()).pattern(),
                constraint.allowed() == 0
                        ? PatternAutomaton.BANNED
                        : diagram.labels.number(constraint.price(), List.of()));
    }

    /** Compiles all the patterns into the diagram, or returns false and compiles none. */
    private boolean addPatterns(List<PatternAutomaton.LabelledPattern> patterns) {
        DecisionDiagram trial = diagram.copy();
        List<PatternAutomaton.LabelledPattern> left = patterns.stream()
                .sorted(Comparator.comparingInt(each -> each.pattern().firstDay()))
                .toList();
        while (!left.isEmpty()) {
            PatternAutomaton automaton = new PatternAutomaton(left, diagram.codes, diagram.labels);
            if (!trial.intersect(automaton)) {
                return false;
            }
            left = automaton.left;
        }
        System.arraycopy(trial.arcs, 0, diagram.arcs, 0, trial.arcs.length);
        return true;
    }

    private void add(RowConstraint constraint) {
        if (constraint.primitive() instanceof Sum sum
                && sum.bounds().min() == 0
                && diagram.most(sum, constraint.first(), constraint.last())
                        <= sum.bounds().max()) {
            return;
        }
        TotalAutomaton automaton = new TotalAutomaton(constraint, diagram.codes, diagram.labels);
        if (!automaton.fits() || !diagram.intersect(automaton)) {
            uncompiled.add(constraint);
        }
    }

    /**
     * The rows within one person's domains, which are indexed by day of the whole row. Empty if there is no such row.
     * An uncompiled constraint may be impossible to meet, so it may be missed by as much as their present row misses
     * it.
     */
    public Optional<RowGraph> graph(long[] domains, byte[] present) {
        DecisionDiagram own = diagram.copy();
        own.intersect(new RowAutomaton() {
            @Override
            public int first() {
                return own.first;
            }

            @Override
            public int last() {
                return own.last();
            }

            @Override
            public long next(int day, long state, int code) {
                return Alphabet.contains(domains[day], code) ? 0 : REFUSED;
            }
        });
        return own.isEmpty()
                ? Optional.empty()
                : Optional.of(new RowGraph(
                        own,
                        joined(uncompiled.stream()
                                .map(constraint -> constraint.allowing(present))
                                .toList()),
                        domains));
    }

    /** Long bans at one price make one limit. Those that are missed already keep their own allowance. */
    private static List<RowConstraint> joined(List<RowConstraint> constraints) {
        Predicate<RowConstraint> joins =
                each -> each.primitive() instanceof Ban && (each.allowed() == 0 || each.allowed() == Integer.MAX_VALUE);
        Stream<RowConstraint> bans = constraints.stream()
                .filter(joins)
                .collect(Collectors.groupingBy(
                        ban -> List.of(ban.allowed(), ban.price()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> new RowConstraint(
                        new Tally(
                                alike.stream()
                                        .map(ban -> ((Ban) ban.primitive()).pattern())
                                        .toList(),
                                Bounds.atMost(0)),
                        alike.stream().mapToInt(RowConstraint::first).min().orElseThrow(),
                        alike.stream().mapToInt(RowConstraint::last).max().orElseThrow(),
                        alike.get(0).allowed(),
                        alike.get(0).price()));
        return Stream.concat(constraints.stream().filter(joins.negate()), bans).toList();
    }
}
