package org.roulement.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.team.Person;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.core.work.OnCallKind;
import org.roulement.core.work.RestKind;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftGroup;

/** Changes to a unit's shifts, rests and on-call, and to what they need. */
public final class ShiftEdits {
    private ShiftEdits() {}

    public static Unit add(Unit unit, Shift shift) {
        return unit.edit().shifts(Lists.plus(unit.shifts(), shift)).build();
    }

    /** Lets some of those who work only certain shifts work this one too. */
    public static Unit allow(Unit unit, Code code, Predicate<Person> who) {
        return unit.withPeople(person -> {
            List<Code> own = person.shifts();
            return own == null || own.contains(code) || !who.test(person)
                    ? person
                    : person.withShifts(Lists.plus(own, code));
        });
    }

    /** Replaces a shift. A new code follows it everywhere. */
    public static Unit replace(Unit unit, Shift old, Shift shift) {
        return Recoding.applied(unit, old.code(), shift.code())
                .edit()
                .shifts(Lists.replacing(unit.shifts(), old, shift))
                .build();
    }

    /** Removes a shift and its needs. Refuses, and says where, if a cycle, a rule or the planning uses it. */
    public static Unit remove(Unit unit, Shift shift) {
        return Recoding.dropped(unit, shift.code())
                .edit()
                .shifts(Lists.without(unit.shifts(), shift::equals))
                .build();
    }

    /** Adds a kind of rest, or replaces an old one. A new code follows it everywhere. */
    public static Unit put(Unit unit, @Nullable RestKind old, RestKind kind) {
        return old == null
                ? unit.edit().rests(Lists.plus(unit.rests(), kind)).build()
                : Recoding.applied(unit, old.code(), kind.code())
                        .edit()
                        .rests(Lists.replacing(unit.rests(), old, kind))
                        .build();
    }

    public static Unit remove(Unit unit, RestKind kind) {
        return Recoding.dropped(unit, kind.code())
                .edit()
                .rests(Lists.without(unit.rests(), kind::equals))
                .build();
    }

    /** Adds a kind of on-call, or replaces an old one. A new code follows it everywhere. */
    public static Unit put(Unit unit, @Nullable OnCallKind old, OnCallKind kind) {
        return old == null
                ? unit.edit().onCallKinds(Lists.plus(unit.onCallKinds(), kind)).build()
                : Recoding.applied(unit, old.code(), kind.code())
                        .edit()
                        .onCallKinds(Lists.replacing(unit.onCallKinds(), old, kind))
                        .build();
    }

    public static Unit remove(Unit unit, OnCallKind kind) {
        return Recoding.dropped(unit, kind.code())
                .edit()
                .onCallKinds(Lists.without(unit.onCallKinds(), kind::equals))
                .build();
    }

    /** Adds a group, or replaces an old one. A new name follows it into the rules. */
    public static Unit putGroup(Unit unit, @Nullable ShiftGroup old, ShiftGroup group) {
        return old == null
                ? unit.edit().groups(Lists.plus(unit.groups(), group)).build()
                : FeatureData.mapped(unit, data -> data.withRules(rule -> rule.renaming(old.name(), group.name())))
                        .edit()
                        .groups(Lists.replacing(unit.groups(), old, group))
                        .rules(unit.rules().stream()
                                .map(rule -> rule.renaming(old.name(), group.name()))
                                .toList())
                        .build();
    }

    public static Unit removeGroup(Unit unit, ShiftGroup group) {
        List<Message> uses = Recoding.rulesNaming(unit, group.name());
        if (!uses.isEmpty()) {
            throw new BadInput(Message.of("input.shiftInUse", group.name(), uses));
        }
        return unit.edit().groups(Lists.without(unit.groups(), group::equals)).build();
    }

    /** Adds a need, or replaces an old one. A usual need replaces the one that there was for its shift and skill. */
    public static Unit putNeed(Unit unit, @Nullable Need old, Need need) {
        Predicate<Need> replaced = each -> each.equals(old)
                || (need.dates() == null
                        && each.dates() == null
                        && each.subject().equals(need.subject()));
        List<Need> demand = new ArrayList<>(unit.demand());
        int at = IntStream.range(0, demand.size())
                .filter(index -> replaced.test(demand.get(index)))
                .findFirst()
                .orElse(demand.size());
        demand.removeIf(replaced);
        demand.add(at, need);
        // A dated need only replaces those before it, so the usual one goes ahead of them.
        int firstAlike = IntStream.range(0, demand.size())
                .filter(index -> demand.get(index).subject().equals(need.subject()))
                .findFirst()
                .orElseThrow();
        int usual = IntStream.range(0, demand.size())
                .filter(index -> demand.get(index).subject().equals(need.subject())
                        && demand.get(index).dates() == null)
                .findFirst()
                .orElse(firstAlike);
        demand.add(firstAlike, demand.remove(usual));
        return TeamEdits.withJobAsSkill(unit, need.subject().skill())
                .edit()
                .demand(demand)
                .build();
    }

    /** Has a role stay with the same person, or rotate. Roles that no need names any longer are forgotten. */
    public static Unit steady(Unit unit, String role, boolean stays) {
        return unit.edit()
                .steadyRoles(unit.demand().stream()
                        .flatMap(need -> Stream.ofNullable(need.subject().role()))
                        .filter(each ->
                                each.equals(role) ? stays : unit.steadyRoles().contains(each))
                        .toList())
                .build();
    }
}
