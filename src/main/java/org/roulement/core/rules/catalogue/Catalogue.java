package org.roulement.core.rules.catalogue;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.RuleKind;

/** Every kind of rule, by name. */
public final class Catalogue {
    /** Also what the {@code shifts} of a person are lowered as. */
    public static final RuleKind ONLY = new Only();

    /** Also what the days off of a contract are lowered as. */
    public static final RuleKind AVAILABILITY = new Availability();

    /** The kinds that a unit's own rules may be of, by family, in the order of the gallery. */
    public static final List<Family> FAMILIES = List.of(
            new Family("runs", List.of(new Run(), new Spacing(), new Recovery(), new Blocks())),
            new Family(
                    "successions",
                    List.of(
                            new Never(),
                            new Succession(),
                            new OneShift(),
                            new Forward(),
                            new SequenceCount(),
                            new StartMoves())),
            new Family(
                    "weekends",
                    List.of(new WholeWeekends(), new WeekendRhythm(), new WeekendPattern(), new WeekendRun())),
            new Family(
                    "quotas", List.of(new Quota(), new QuotaHours(), new Count(), new Hours(), new Drift(), new Mix())),
            new Family(
                    "requests",
                    List.of(
                            new Request(),
                            AVAILABILITY,
                            ONLY,
                            new MovableLeave(),
                            new WishedHours(),
                            new MovableTimes())),
            new Family("team", List.of(new Presence(), new Pair(), new PairCount(), new Fairness())));

    private static final List<RuleKind> OF_UNITS =
            FAMILIES.stream().flatMap(family -> family.kinds().stream()).toList();
    /** Those that a law or a cycle's own terms lay down. */
    private static final List<RuleKind> LAID_DOWN = List.of(
            new DailyRest(),
            new RollingHours(),
            new WeeklyRest(),
            new FortnightRest(),
            new CycleLength(),
            new WeekHours(),
            CycleAverage.BY_LAW,
            CycleAverage.BY_CONTRACT,
            new LoadedWeeks(),
            new ShiftLength(),
            new LongShift(),
            new SplitDay(),
            new RestAfterLeave(),
            new WeekDays(),
            new DailyHours(),
            new AverageHours(),
            new LongLeave(),
            new RestPeriod(),
            new SplitParts(),
            new RestBreak(),
            new NightWork());

    private static final Map<String, RuleKind> BY_NAME =
            all().stream().collect(Collectors.toMap(RuleKind::name, kind -> kind));

    /** Kinds that are about the same thing. */
    public record Family(String name, List<RuleKind> kinds) {}

    private Catalogue() {}

    public static List<RuleKind> ofUnits() {
        return OF_UNITS;
    }

    public static Optional<RuleKind> ofUnits(String name) {
        return OF_UNITS.stream().filter(kind -> kind.name().equals(name)).findFirst();
    }

    public static List<String> names() {
        return OF_UNITS.stream().map(RuleKind::name).toList();
    }

    public static List<RuleKind> all() {
        return Stream.of(OF_UNITS, LAID_DOWN, Figures.ALL).flatMap(List::stream).toList();
    }

    /** The kind of a rule that is known to be valid. */
    public static RuleKind kindOf(Rule rule) {
        return requireNonNull(BY_NAME.get(rule.kind()));
    }

    /** Whether a rule means anything on a cycle. */
    public static boolean suitsCycles(Rule rule) {
        return !rule.dates().isDated() && kindOf(rule).suitsCycles(rule);
    }
}
