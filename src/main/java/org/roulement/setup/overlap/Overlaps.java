package org.roulement.setup.overlap;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Formula;
import org.roulement.engine.sat.Goal;
import org.roulement.engine.sat.Linear;
import org.roulement.engine.sat.Lit;
import org.roulement.engine.sat.RowEncoding;
import org.roulement.engine.sat.RowVariables;
import org.roulement.engine.sat.Solution;

/**
 * Compares a rule with each of the others by what they mean, not by how they are written: it asks CP-SAT for a row that
 * keeps one and breaks the other, or keeps both. Whatever is reported is proved; what is not settled in time is left
 * out.
 */
public final class Overlaps {

    private static final int JUDGED_DAYS = 14;

    private final Unit unit;
    private final Provision rule;
    private final Search search;

    private Overlaps(Unit unit, Rule rule, Search search) {
        this.unit = unit;
        this.rule = Provision.own(unit.rules().size(), rule);
        this.search = search;
    }

    /** The unit is without the rule. */
    public static List<Overlap> of(Unit unit, Rule rule, Search search) {
        Overlaps overlaps = new Overlaps(unit, rule, search);
        // The unit's own rules first: they are the likelier, and the time may not reach the others.
        return Provision.onPlannings(unit).stream()
                .filter(other -> other.part().isPresent())
                .sorted(Comparator.comparing(other -> other.source() instanceof Source.Law))
                .flatMap(other -> overlaps.with(other).stream())
                .toList();
    }

    private Optional<Overlap> with(Provision other) {
        Rule mine = rule.rule();
        Rule theirs = other.rule();
        boolean sameScope = mine.scope().equals(theirs.scope());
        if (!sameScope
                && unit.people().stream().noneMatch(person -> mine.concerns(person) && theirs.concerns(person))) {
            return Optional.empty();
        }
        // The other only makes this one needless if it is as strong, on as many people and days.
        boolean covered = (other.isBinding() || !rule.isBinding())
                && (sameScope
                        || unit.people().stream().allMatch(person -> !mine.concerns(person) || theirs.concerns(person)))
                && (!theirs.dates().isDated() || theirs.dates().equals(mine.dates()));
        if (rule.kind().reads() == RuleKind.Reads.ANY_ROW && other.kind().reads() == RuleKind.Reads.ANY_ROW) {
            return search.isOver() ? Optional.empty() : byMeaning(other, covered);
        }
        return byWords(other, covered);
    }

    /** Rules on several people, or on someone's own cycle, are compared slot by slot. */
    private Optional<Overlap> byWords(Provision other, boolean covered) {
        Rule mine = rule.rule();
        Rule theirs = other.rule();
        DateRange ever = new DateRange(LocalDate.of(Limits.FIRST_YEAR, 1, 1), LocalDate.of(Limits.LAST_YEAR, 12, 31));
        if (!mine.kind().equals(theirs.kind())
                || mine.dates().within(ever).flatMap(theirs.dates()::within).isEmpty()
                || (rule.isOnTeam() && !mine.scope().equals(theirs.scope()))
                || !mine.with("min", null)
                        .with("max", null)
                        .terms()
                        .equals(theirs.with("min", null).with("max", null).terms())) {
            return Optional.empty();
        }
        if (mine.force().isAgainst() != theirs.force().isAgainst()
                || bound(mine, "min", 0) > bound(theirs, "max", Integer.MAX_VALUE)
                || bound(theirs, "min", 0) > bound(mine, "max", Integer.MAX_VALUE)) {
            return Optional.of(new Overlap(Overlap.Kind.CONTRADICTS, other, ""));
        }
        boolean looser = bound(mine, "min", 0) <= bound(theirs, "min", 0)
                && bound(mine, "max", Integer.MAX_VALUE) >= bound(theirs, "max", Integer.MAX_VALUE);
        return covered && looser ? Optional.of(new Overlap(Overlap.Kind.REPEATS, other, "")) : Optional.empty();
    }

    private static int bound(Rule rule, String slot, int otherwise) {
        return rule.terms().get(slot) instanceof Term.Amount amount
                ? amount.value().intValue()
                : otherwise;
    }

    private Optional<Overlap> byMeaning(Provision other, boolean covered) {
        int reach = Math.max(rule.kind().reach(rule.rule()), other.kind().reach(other.rule()));
        LocalDate first =
                firstDate(rule.rule()).or(() -> firstDate(other.rule())).orElse(unit.start());
        Stretch timeline = new Stretch(
                unit,
                new DateRange(first, first.plusDays(JUDGED_DAYS - 1)).widened(Math.max(JUDGED_DAYS, reach)),
                Math.max(20, reach + 1));
        int from = timeline.dates().indexOf(first);
        List<Clause> mine = rule.lowered(unit, timeline, List.of()).clauses();
        List<Clause> theirs = other.lowered(unit, timeline, List.of()).clauses();
        List<Clause> judged = mine.stream()
                .filter(clause -> clause.touches(from, from + JUDGED_DAYS - 1))
                .toList();
        List<Clause> both = Stream.concat(mine.stream(), theirs.stream()).toList();
        if (judged.isEmpty() || theirs.isEmpty()) {
            return Optional.empty();
        }
        for (Map.Entry<String, List<Pattern>> trial :
                trials(timeline, from, other).entrySet()) {
            Function<RowEncoding, Linear> works = row -> row.total(Tally.oneOf(trial.getValue()));
            if (ask(timeline, both, works) instanceof Outcome.Impossible
                    && ask(timeline, mine, works).proposal().isPresent()
                    && ask(timeline, theirs, works).proposal().isPresent()) {
                return Optional.of(new Overlap(
                        trial.getKey().isEmpty() ? Overlap.Kind.CONTRADICTS : Overlap.Kind.RULES_OUT,
                        other,
                        trial.getKey()));
            }
        }
        Function<RowEncoding, Linear> breaks = row -> judged.stream()
                .map(clause -> row.breach(clause.primitive(), Lit.TRUE))
                .reduce(new Linear(), (total, breach) -> total.add(breach, 1));
        boolean repeats = covered
                && ask(timeline, theirs, breaks) instanceof Outcome.Impossible
                && ask(timeline, List.of(), breaks).proposal().isPresent();
        return repeats ? Optional.of(new Overlap(Overlap.Kind.REPEATS, other, "")) : Optional.empty();
    }

    /**
     * Any row at all, then a row that works each shift that both rules could be about, on the weekday that they name.
     */
    private Map<String, List<Pattern>> trials(Stretch timeline, int from, Provision other) {
        Map<String, List<Pattern>> trials = new LinkedHashMap<>(Map.of("", List.of(Pattern.ANY)));
        if (rule.rule().firstDate().isEmpty() && other.rule().firstDate().isEmpty()) {
            DayOfWeek on = Stream.of(rule, other)
                    .flatMap(each -> each.rule().terms().get("on") instanceof Term.Weekdays named
                            ? named.days().stream()
                            : Stream.empty())
                    .findFirst()
                    .orElse(null);
            List<Integer> days = IntStream.range(from, from + JUDGED_DAYS)
                    .filter(day -> on == null || timeline.weekday(day) == on)
                    .boxed()
                    .toList();
            Stream.of(rule, other)
                    .flatMap(each -> each.rule().codeNames().stream())
                    .filter(name -> !Term.Codes.WORDS.contains(name) || name.equals(Term.Codes.WORK))
                    .distinct()
                    .limit(3)
                    .forEach(name -> trials.put(
                            name,
                            days.stream()
                                    .map(day ->
                                            Pattern.of(day, timeline.alphabet().named(name)))
                                    .toList()));
        }
        return trials;
    }

    private static Optional<LocalDate> firstDate(Rule rule) {
        return rule.firstDate()
                .or(() -> Optional.ofNullable(rule.dates().from()))
                .or(() -> Optional.ofNullable(rule.dates().to()).map(last -> last.minusDays(JUDGED_DAYS - 1)));
    }

    /** Is there a row that keeps these clauses, and makes a total at least 1? */
    private Outcome<Solution> ask(Stretch timeline, List<Clause> kept, Function<RowEncoding, Linear> total) {
        Formula formula = new Formula();
        long[] domains = new long[timeline.size()];
        Arrays.fill(domains, timeline.alphabet().present());
        RowEncoding row = new RowVariables(formula, domains);
        kept.forEach(clause -> row.require(clause.primitive(), Lit.TRUE));
        formula.requireBetween(total.apply(row), 1, Long.MAX_VALUE, Lit.TRUE);
        return CpSat.solve(
                formula,
                List.of(Goal.ranked(Linear.of(0), Duration.ZERO)),
                search.part(search.remaining().dividedBy(10)),
                CpSat.Style.QUICK,
                solution -> {});
    }
}
