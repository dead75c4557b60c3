package org.roulement.staffing.whatif;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.data.LawValue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftGroup;

/**
 * A way of working to weigh against today's, kept as its differences from the unit. So it follows whatever else changes
 * in the unit, and a difference that has lost its meaning is left out: see {@link Variant}.
 *
 * @param shifts added, or in place of those with the same code
 * @param needs usual ones, added or in place of those with the same subject
 * @param law null for the unit's own, as is the next
 */
@RecordBuilder
@RecordBuilder.Options(useImmutableCollections = true, addStaticBuilder = false)
public record WhatIf(
        String name,
        List<Shift> shifts,
        List<Code> removedShifts,
        List<ShiftGroup> groups,
        List<Need> needs,
        List<Need.Subject> removedNeeds,
        List<Rule> rules,
        List<Rule> removedRules,
        @Nullable Law law,
        @Nullable Boolean fridayNightInWeekend,
        List<Post> team)
        implements WhatIfBuilder.With {
    /** A law pack, or none, with the values that are changed in it. */
    public record Law(@Nullable String pack, List<LawValue> values) {
        static Law of(Unit unit) {
            return new Law(unit.law(), unit.lawValues());
        }
    }

    /**
     * Someone's share of full time.
     *
     * @param person null for a new post
     * @param job that of a new post
     * @param percent 0 for someone who leaves
     */
    public record Post(@Nullable PersonId person, String job, int percent) {}

    public static WhatIf named(String name) {
        return WhatIfBuilder.builder().name(name).build();
    }

    public WhatIf recoded(Code from, Code to) {
        UnaryOperator<Code> code = each -> each.equals(from) ? to : each;
        // A shift of its own that already has the new code would be mistaken for the renamed one.
        if (shifts.stream().anyMatch(shift -> shift.code().equals(to))) {
            return recoded(to, freeCode(to, from)).recoded(from, to);
        }
        return withShifts(shifts.stream()
                        .map(shift -> new Shift(code.apply(shift.code()), shift.name(), shift.times(), shift.covers()))
                        .toList())
                .withRemovedShifts(Lists.replacing(removedShifts, from, to))
                .withGroups(groups.stream()
                        .map(group -> new ShiftGroup(group.name(), Lists.replacing(group.shifts(), from, to)))
                        .toList())
                .withNeeds(needs.stream()
                        .map(need -> need.isFor(from) ? need.withShift(to) : need)
                        .toList())
                .withRemovedNeeds(removedNeeds.stream()
                        .map(subject -> from.equals(subject.shift())
                                ? new Need.Subject(to, null, subject.skill(), subject.role())
                                : subject)
                        .toList())
                .mapRules(rule -> rule.renaming(from.value(), to.value()));
    }

    private Code freeCode(Code like, Code other) {
        return IntStream.iterate(2, number -> number + 1)
                .mapToObj(number ->
                        new Code(like.value().substring(0, like.value().offsetByCodePoints(0, 1)) + number))
                .filter(code -> !code.equals(other)
                        && shifts.stream().noneMatch(shift -> shift.code().equals(code)))
                .findFirst()
                .orElseThrow();
    }

    public WhatIf mapRules(UnaryOperator<Rule> change) {
        return withRules(rules.stream().map(change).toList())
                .withRemovedRules(removedRules.stream().map(change).toList());
    }

    public WhatIf without(PersonId person) {
        UnaryOperator<List<Rule>> left = all ->
                all.stream().flatMap(rule -> rule.without(person).stream()).toList();
        return withRules(left.apply(rules))
                .withRemovedRules(left.apply(removedRules))
                .withTeam(Lists.without(team, post -> person.equals(post.person())));
    }
}
