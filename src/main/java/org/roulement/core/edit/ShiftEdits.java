package org.roulement.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.entry.Deviation;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftGroup;

/** Changes to a unit's shifts and to what they need. */
public final class ShiftEdits {
    private ShiftEdits() {}

    public static Unit add(Unit unit, Shift shift) {
        return unit.edit().shifts(Lists.plus(unit.shifts(), shift)).build();
    }

    /** Replaces a shift. A new code follows it everywhere. */
    public static Unit replace(Unit unit, Shift old, Shift shift) {
        Code from = old.code();
        Code to = shift.code();
        return EntryEdits.recoded(unit, from, to)
                .edit()
                .shifts(Lists.replacing(unit.shifts(), old, shift))
                .cycles(unit.cycles().stream()
                        .map(cycle -> cycle.recoded(from, to))
                        .toList())
                .people(withShifts(unit, codes -> Lists.replacing(codes, from, to)))
                .groups(unit.groups().stream()
                        .map(group -> new ShiftGroup(group.name(), Lists.replacing(group.shifts(), from, to)))
                        .toList())
                .demand(unit.demand().stream()
                        .map(need -> need.isFor(from) ? need.withShift(to) : need)
                        .toList())
                .rules(unit.rules().stream()
                        .map(rule -> rule.renaming(from.value(), to.value()))
                        .toList())
                .deviations(unit.deviations().stream()
                        .map(each -> each.code().equals(from)
                                ? new Deviation(each.person(), each.date(), to, each.author(), each.pinned())
                                : each)
                        .toList())
                .build();
    }

    /** Removes a shift and its needs. Refuses, and says where, if a cycle, a rule or the planning uses it. */
    public static Unit remove(Unit unit, Shift shift) {
        Code code = shift.code();
        List<Message> uses = new ArrayList<>();
        unit.cycles().stream()
                .filter(cycle -> cycle.days().contains(code) || cycle.pins().containsValue(code))
                .forEach(cycle -> uses.add(Message.of("input.use.cycle", cycle.name())));
        uses.addAll(rulesNaming(unit, code.value()));
        unit.groups().stream()
                .filter(group -> group.shifts().contains(code))
                .forEach(group -> uses.add(Message.of("input.use.group", group.name())));
        unit.deviations().stream()
                .filter(deviation -> deviation.code().equals(code))
                .limit(3)
                .forEach(deviation ->
                        uses.add(Message.of("input.use.planning", unit.nameOf(deviation.person()), deviation.date())));
        uses.addAll(EntryEdits.uses(unit, code));
        if (!uses.isEmpty()) {
            throw new BadInput(Message.of("input.shiftInUse", code, uses));
        }
        return EntryEdits.without(unit, code)
                .edit()
                .shifts(Lists.without(unit.shifts(), shift::equals))
                .people(withShifts(unit, codes -> Lists.without(codes, code::equals)))
                .demand(Lists.without(unit.demand(), need -> need.isFor(code)))
                .build();
    }

    private static List<Message> rulesNaming(Unit unit, String name) {
        return IntStream.range(0, unit.rules().size())
                .filter(index -> unit.rules().get(index).codeNames().contains(name))
                .mapToObj(index -> Message.of("input.use.rule", index + 1))
                .toList();
    }

    /** Adds a group, or replaces an old one. A new name follows it into the rules. */
    public static Unit putGroup(Unit unit, @Nullable ShiftGroup old, ShiftGroup group) {
        return old == null
                ? unit.edit().groups(Lists.plus(unit.groups(), group)).build()
                : unit.edit()
                        .groups(Lists.replacing(unit.groups(), old, group))
                        .rules(unit.rules().stream()
                                .map(rule -> rule.renaming(old.name(), group.name()))
                                .toList())
                        .build();
    }

    public static Unit removeGroup(Unit unit, ShiftGroup group) {
        List<Message> uses = rulesNaming(unit, group.name());
        if (!uses.isEmpty()) {
            throw new BadInput(Message.of("input.shiftInUse", group.name(), uses));
        }
        return unit.edit().groups(Lists.without(unit.groups(), group::equals)).build();
    }

    private static List<Person> withShifts(Unit unit, UnaryOperator<List<Code>> change) {
        return unit.people().stream()
                .map(person -> person.shifts() == null ? person : person.withShifts(change.apply(person.shifts())))
                .toList();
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
        return unit.edit().demand(demand).build();
    }
}
