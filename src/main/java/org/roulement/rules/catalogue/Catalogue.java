package org.roulement.rules.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.model.Rule;
import org.roulement.rules.kind.RuleKind;

/** Every kind of rule, by name. */
public final class Catalogue {
    /** Lowers the {@code shifts} of a person, which is a rule in all but where it is written. */
    public static final RuleKind ONLY_SHIFTS = new OnlyShifts();

    private static final List<RuleKind> OF_UNITS =
            List.of(new Run(), new Never(), new Count(), new Hours(), new Drift());
    private static final List<RuleKind> OF_LAWS = List.of(
            new DailyRest(),
            new RollingHours(),
            new WeeklyRest(),
            new FortnightRest(),
            new CycleLength(),
            new WeekHours(),
            new CycleAverage(),
            new ShiftLength(),
            new LongShift(),
            new RestAfterLeave());

    private Catalogue() {}

    /** The kinds that a unit's own rules may be of. */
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
        return Stream.of(OF_UNITS, OF_LAWS, List.of(ONLY_SHIFTS))
                .flatMap(List::stream)
                .toList();
    }

    /** The kind of a rule that is known to be valid. */
    public static RuleKind kindOf(Rule rule) {
        return all().stream()
                .filter(kind -> kind.name().equals(rule.kind()))
                .findFirst()
                .orElseThrow();
    }
}
