package org.roulement.staffing.whatif;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.io.text.Words;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.team.Team;
import org.roulement.staffing.team.TeamChanges;

/** Changes to a unit's what-ifs, and the adoption of one. */
public final class WhatIfEdits {
    private WhatIfEdits() {}

    public static Optional<WhatIf> named(Unit unit, String name) {
        return Staffing.of(unit).whatIfs().stream()
                .filter(whatIf -> whatIf.name().equals(name))
                .findFirst();
    }

    public static String freeName(Unit unit, String name) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? name : name + " (" + number + ")")
                .filter(free -> named(unit, free).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** Adds a what-if, or replaces an old one. */
    public static Unit put(Unit unit, @Nullable WhatIf old, WhatIf whatIf) {
        List<WhatIf> all = Staffing.of(unit).whatIfs();
        return unit.with(Staffing.of(unit)
                .withWhatIfs(old == null ? Lists.plus(all, whatIf) : Lists.replacing(all, old, whatIf)));
    }

    public static Unit remove(Unit unit, WhatIf whatIf) {
        return unit.with(
                Staffing.of(unit).withWhatIfs(Lists.without(Staffing.of(unit).whatIfs(), whatIf::equals)));
    }

    /** The unit on which a what-if's shifts, needs and rules are edited. Its people are today's. */
    public static Unit trial(Unit unit, WhatIf whatIf, LocalDate today, Words words) {
        return Variant.of(unit, whatIf.withTeam(List.of()), today, words).unit();
    }

    /**
     * A what-if that turns the unit into an edited copy of it.
     *
     * @throws BadInput if the copy differs in something that a what-if cannot hold
     */
    public static WhatIf towards(Unit unit, WhatIf whatIf, Unit edited, LocalDate today, Words words) {
        UnitValidator.validated(edited);
        List<Need.Subject> subjects = usual(edited).stream().map(Need::subject).toList();
        WhatIf next = new WhatIf(
                whatIf.name(),
                Lists.minus(latest(edited), latest(unit)),
                unit.shifts().stream()
                        .map(Shift::code)
                        .filter(code -> edited.shift(code).isEmpty())
                        .toList(),
                Lists.minus(edited.groups(), unit.groups()),
                Lists.minus(usual(edited), usual(unit)),
                Lists.minus(usual(unit).stream().map(Need::subject).toList(), subjects),
                Lists.minus(edited.rules(), unit.rules()),
                Lists.minus(unit.rules(), edited.rules()),
                WhatIf.Law.of(edited).equals(WhatIf.Law.of(unit)) ? null : WhatIf.Law.of(edited),
                edited.fridayNightInWeekend() == unit.fridayNightInWeekend() ? null : edited.fridayNightInWeekend(),
                whatIf.team());
        Unit rebuilt = trial(unit, next, today, words);
        if (!beyond(rebuilt).equals(beyond(edited))
                || !Set.copyOf(rebuilt.groups()).equals(Set.copyOf(edited.groups()))) {
            throw new BadInput(Message.of("whatif.beyond"));
        }
        return next;
    }

    private static List<Need> usual(Unit unit) {
        return Lists.without(unit.demand(), need -> need.dates() != null);
    }

    private static List<Shift> latest(Unit unit) {
        return unit.shifts().stream()
                .map(shift -> shift.withTimes(Dated.always(shift.times().last())))
                .toList();
    }

    /** What is left without all that a what-if holds, or that only goes with it. */
    private static Unit beyond(Unit unit) {
        return unit.edit()
                .shifts(List.of())
                .groups(List.of())
                .demand(Lists.minus(unit.demand(), usual(unit)))
                .rules(List.of())
                .law(null)
                .lawValues(List.of())
                .agreement(null)
                .steadyRoles(List.of())
                .featureData(Map.of())
                .build();
    }

    /**
     * One weekend worked in so many, in place of the rules on everyone's weekends. A Friday night takes a Saturday
     * morning, so it counts as weekend work.
     */
    public static Unit oneWeekendIn(Unit unit, int weeks) {
        return unit.edit()
                .rules(Lists.plus(
                        Lists.without(
                                unit.rules(),
                                rule -> rule.kind().equals("weekend-rhythm")
                                        && rule.scope().equals(Scope.EVERYONE)),
                        Rule.of("weekend-rhythm").with("max", 1).with("weeks", weeks)))
                .fridayNightInWeekend(true)
                .build();
    }

    /** Makes a what-if the unit's way of working, with the cycles that were found for it. */
    public static Unit adopted(Unit unit, WhatIf whatIf, @Nullable Team team, LocalDate today, Words words) {
        Unit next = Variant.of(remove(unit, whatIf), whatIf, today, words).unit();
        return team == null ? next : TeamChanges.accepted(next, team, words);
    }
}
