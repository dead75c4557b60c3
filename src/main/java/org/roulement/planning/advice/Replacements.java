package org.roulement.planning.advice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Change;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.unit.Unit;
import org.roulement.planning.search.PlanningEvaluator;
import org.roulement.planning.search.RelaxRequest;

/**
 * Who can take a vacant shift: at once, by giving up or changing another of their days, or with colleagues who take
 * over what they leave. No way that is offered breaks a binding rule or opens a gap.
 */
public final class Replacements {
    /**
     * A colleague's best way to take it. The first change is the vacancy itself.
     *
     * @param changesSoFar how many of their days already depart from the cycle this year; for on-call, their turns
     */
    public record Option(PersonId person, List<Change> changes, int changesSoFar, Supplier<Unit> unit) {
        public int people() {
            return (int) changes.stream().map(Change::person).distinct().count();
        }
    }

    /** What stops a colleague. */
    public enum Obstacle {
        RULE,
        NEEDED,
        PINNED,
        OWN_TIMES,
        ON_CALL,
        AT_WORK,
        DAY_OFF,
        UNSKILLED,
        ALREADY,
        AWAY
    }

    /** A colleague who cannot, with the rule that they would break if that is why. */
    public record Refusal(
            PersonId person, Obstacle obstacle, @Nullable Finding finding) {}

    /**
     * Options are in order of the fewest cells, then of the unit's goals: so the least harm, then the fairest share.
     */
    public record Answer(List<Option> options, List<Refusal> refusals) {}

    private static final int LONGEST_CHAIN = 3;
    /** How many ways to fill a shift that someone leaves are tried. */
    private static final int TRIED = 4;

    /** Some edits, and what they add to the costs at each rank. */
    private static final class Way {
        static final Comparator<Way> BEST_FIRST =
                Comparator.<Way>comparingInt(way -> way.edits.size()).thenComparing(way -> way.rise, Arrays::compare);

        final List<Edit> edits;
        final long[] rise;

        Way(List<Edit> edits, long[] rise) {
            this.edits = edits;
            this.rise = rise;
        }

        Way and(Way other) {
            return new Way(
                    Stream.concat(edits.stream(), other.edits.stream()).toList(),
                    IntStream.range(0, rise.length)
                            .mapToLong(rank -> rise[rank] + other.rise[rank])
                            .toArray());
        }

        boolean shares(Way other) {
            return edits.stream()
                    .anyMatch(edit -> other.edits.stream().anyMatch(theirs -> theirs.person() == edit.person()));
        }
    }

    private record Sought(Cover cover, int people) {}

    private final PlanningEvaluator evaluator;
    private final Unit unit;
    private final Alphabet alphabet;
    private final byte[][] rows;
    private final EditChecker checker;
    private final Map<Sought, List<Way>> fillers = new HashMap<>();

    private Replacements(RelaxRequest request) {
        evaluator = new PlanningEvaluator(request);
        unit = request.unit();
        alphabet = evaluator.lowered().timeline().alphabet();
        rows = evaluator.rows();
        checker = new EditChecker(evaluator.lowered(), rows);
    }

    /** No day before today changes, unless it is the vacancy's own. */
    public static Answer of(Unit unit, Vacancy vacancy, LocalDate today) {
        if (unit.onCallKind(vacancy.shift()).isPresent()) {
            return OnCallAdvice.takers(unit, vacancy);
        }
        return new Replacements(
                        RelaxRequest.within(unit, DateRange.of(vacancy.date()).widened(RelaxRequest.NEARBY_DAYS))
                                .notBefore(Collections.min(List.of(today, vacancy.date())))
                                .keepingHandEdits(false))
                .answer(vacancy);
    }

    private Answer answer(Vacancy vacancy) {
        int day = evaluator.lowered().timeline().dates().indexOf(vacancy.date());
        List<Way> ways = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        for (int person = 0; person < rows.length; person++) {
            if (evaluator.cell(person, day).employed()) {
                Edit taking = new Edit(person, day, alphabet.number(vacancy.shift()));
                PersonId id = unit.people().get(person).id();
                Optional<Obstacle> plain = plainObstacle(taking, vacancy);
                if (plain.isPresent()) {
                    refusals.add(new Refusal(id, plain.orElseThrow(), null));
                } else {
                    best(taking).ifPresentOrElse(ways::add, () -> refusals.add(refusal(id, taking)));
                }
            }
        }
        return new Answer(
                ways.stream().sorted(Way.BEST_FIRST).map(this::option).toList(),
                refusals.stream()
                        .sorted(Comparator.comparing(Refusal::obstacle))
                        .toList());
    }

    private Optional<Obstacle> plainObstacle(Edit taking, Vacancy vacancy) {
        Day cell = evaluator.cell(taking.person(), taking.day());
        if (cell.absent()) {
            return Optional.of(Obstacle.AWAY);
        }
        if (cell.code().equals(vacancy.shift())) {
            return Optional.of(Obstacle.ALREADY);
        }
        if (!unit.qualifies(unit.people().get(taking.person()), vacancy.skill(), vacancy.date())) {
            return Optional.of(Obstacle.UNSKILLED);
        }
        if (cell.hasOwnTimes()) {
            return Optional.of(Obstacle.OWN_TIMES);
        }
        if (spoilsOnCall(taking)) {
            return Optional.of(Obstacle.ON_CALL);
        }
        return Optional.of(Obstacle.PINNED)
                .filter(fixed -> cell.pinned()
                        || unit.shift(cell.code())
                                .filter(shift -> !shift.covers() && !unit.isReserve(shift.code()))
                                .isPresent());
    }

    private Refusal refusal(PersonId id, Edit taking) {
        byte[][] edited = Edit.applied(rows, List.of(taking));
        return checker.breach(List.of(taking), edited)
                .map(finding -> new Refusal(id, Obstacle.RULE, finding))
                .orElseGet(() -> new Refusal(id, Obstacle.NEEDED, null));
    }

    private Option option(Way way) {
        int person = way.edits.get(0).person();
        return new Option(
                unit.people().get(person).id(),
                way.edits.stream().map(edit -> edit.change(evaluator)).toList(),
                evaluator.changesSoFar(person),
                () -> evaluator.unit(Edit.applied(rows, way.edits)));
    }

    private Optional<Way> best(Edit taking) {
        if (!isOpen(taking)) {
            return Optional.empty();
        }
        Stream<List<Edit>> own = isLawful(List.of(taking))
                ? Stream.of(List.of(taking))
                : givingUp(taking).map(other -> List.of(taking, other)).filter(this::isLawful);
        return own.flatMap(edits -> completed(way(edits), LONGEST_CHAIN))
                .filter(way -> isLawful(way.edits)
                        && checker.needs(way.edits, Edit.applied(rows, way.edits))
                                .findAny()
                                .isEmpty())
                .min(Way.BEST_FIRST);
    }

    private boolean isOpen(Edit edit) {
        return edit.code() != rows[edit.person()][edit.day()]
                && Alphabet.contains(evaluator.domain(edit.person(), edit.day()), edit.code())
                && !spoilsOnCall(edit);
    }

    private boolean spoilsOnCall(Edit edit) {
        Planning planning = evaluator.lowered().planning();
        return alphabet.isShift(edit.code())
                && OnCallAdvice.isInTheWay(
                        planning,
                        edit.person(),
                        edit.day(),
                        alphabet.shift(edit.code()).times().on(planning.period().date(edit.day())));
    }

    private Stream<Edit> givingUp(Edit taking) {
        return IntStream.rangeClosed(taking.day() - RelaxRequest.NEARBY_DAYS, taking.day() + RelaxRequest.NEARBY_DAYS)
                .filter(day -> day != taking.day() && alphabet.isShift(rows[taking.person()][day]))
                .boxed()
                .flatMap(day -> IntStream.rangeClosed(0, alphabet.rest())
                        .mapToObj(code -> new Edit(taking.person(), day, (byte) code)))
                .filter(this::isOpen);
    }

    private boolean isLawful(List<Edit> edits) {
        return checker.rule(edits, Edit.applied(rows, edits), Severity.BINDING).isEmpty();
    }

    private Way way(List<Edit> edits) {
        int person = edits.get(0).person();
        return new Way(edits, evaluator.rise(person, Edit.applied(rows, edits)[person]));
    }

    /**
     * One person's way as it is if it leaves no shift short, or else with others who fill that shift, up to so many
     * people in all.
     */
    private Stream<Way> completed(Way way, int people) {
        byte[][] edited = Edit.applied(rows, way.edits);
        Optional<EditChecker.Staffing> left = checker.needs(way.edits, edited)
                .filter(need -> need.isShort(edited))
                .findFirst();
        if (left.isEmpty() || people == 1) {
            return left.isEmpty() ? Stream.of(way) : Stream.empty();
        }
        return fillers(new Sought(left.orElseThrow().cover(), people - 1)).stream()
                .filter(filler -> !filler.shares(way))
                .map(way::and);
    }

    private List<Way> fillers(Sought sought) {
        List<Way> known = fillers.get(sought);
        if (known == null) {
            known = sought.cover().people().stream()
                    .flatMap(person -> Edit.onto(sought.cover(), person))
                    .filter(edit -> isOpen(edit) && isLawful(List.of(edit)))
                    .flatMap(edit -> completed(way(List.of(edit)), sought.people()))
                    .sorted(Way.BEST_FIRST)
                    .limit(TRIED)
                    .toList();
            fillers.put(sought, known);
        }
        return known;
    }
}
