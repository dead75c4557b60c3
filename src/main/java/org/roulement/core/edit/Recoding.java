package org.roulement.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.entry.OnCall;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftGroup;

/** Finds a code wherever a unit has it, to change it or to say why it cannot be removed. */
final class Recoding {
    private static final int NAMED = 3;

    private Recoding() {}

    /** Changes every use of a code. Its own definition is left to the caller. */
    static Unit applied(Unit unit, Code from, Code to) {
        if (from.equals(to)) {
            return unit;
        }
        if (unit.codes().contains(to)) {
            throw new BadInput(Message.of("input.duplicate", to));
        }
        CodeBook codes = new CodeBook(unit);
        UnaryOperator<Code> one = code -> code.equals(from) ? to : code;
        UnaryOperator<Code> cell = code -> codes.split(code).map(one).joined();
        UnaryOperator<Absence> absence = each -> each.withCode(one.apply(each.code()));
        return FeatureData.mapped(unit, data -> data.recoded(from, to))
                .withPeople(person -> person.shifts() == null
                        ? person
                        : person.withShifts(Lists.replacing(person.shifts(), from, to)))
                .edit()
                .cycles(unit.cycles().stream().map(cycle -> cycle.recoded(cell)).toList())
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
                        .map(each -> new Deviation(
                                each.person(), each.date(), one.apply(each.code()), each.author(), each.pinned()))
                        .toList())
                .onCall(unit.onCall().stream()
                        .map(each -> new OnCall(
                                each.person(), each.date(), one.apply(each.code()), each.calls(), each.author()))
                        .toList())
                .absences(unit.absences().stream().map(absence).toList())
                .leaveRequests(unit.leaveRequests().stream()
                        .map(request -> request.withAbsence(absence.apply(request.absence())))
                        .toList())
                .staffRequests(unit.staffRequests().stream()
                        .map(request -> from.equals(request.code()) ? request.withCode(to) : request)
                        .toList())
                .outsideHelp(unit.outsideHelp().stream()
                        .map(help -> help.withShift(one.apply(help.shift())))
                        .toList())
                .publications(unit.publications().stream()
                        .map(publication -> publication.recoded(cell))
                        .toList())
                .counters(unit.counters().stream()
                        .map(counter -> from.equals(counter.code())
                                ? Counter.of(to).between(counter.min(), counter.max())
                                : counter)
                        .toList())
                .build();
    }

    /** The code that an edit renamed, as what it became, with every other code as it is. */
    static UnaryOperator<Code> renaming(Unit before, Unit after) {
        List<Code> gone = Lists.without(before.codes(), after.codes()::contains);
        List<Code> come = Lists.without(after.codes(), before.codes()::contains);
        return gone.size() == 1 && come.size() == 1
                ? code -> code.equals(gone.get(0)) ? come.get(0) : code
                : code -> code;
    }

    /**
     * Drops a code's needs, wishes and counters. Refuses, and says where, if a cycle, a rule or the planning uses it.
     */
    static Unit dropped(Unit unit, Code code) {
        CodeBook codes = new CodeBook(unit);
        Predicate<Code> holds = cell -> codes.split(cell).codes().anyMatch(code::equals);
        List<Message> uses = new ArrayList<>();
        unit.cycles().stream()
                .filter(cycle -> cycle.codes().anyMatch(holds))
                .forEach(cycle -> uses.add(Message.of("input.use.cycle", cycle.name())));
        uses.addAll(rulesNaming(unit, code.value()));
        unit.groups().stream()
                .filter(group -> group.shifts().contains(code))
                .forEach(group -> uses.add(Message.of("input.use.group", group.name())));
        Stream.of(
                        unit.deviations().stream()
                                .filter(each -> each.code().equals(code))
                                .map(each -> new PersonDay(each.person(), each.date())),
                        unit.onCall().stream()
                                .filter(each -> each.code().equals(code))
                                .map(each -> new PersonDay(each.person(), each.date())),
                        Stream.concat(
                                        unit.absences().stream(),
                                        unit.leaveRequests().stream().map(LeaveRequest::absence))
                                .filter(each -> each.code().equals(code))
                                .map(each -> new PersonDay(
                                        each.person(), each.dates().first())))
                .flatMap(days -> days)
                .limit(NAMED)
                .forEach(day -> uses.add(Message.of("input.use.planning", unit.nameOf(day.person()), day.date())));
        IntStream.range(0, unit.publications().size())
                .filter(index -> unit.publications().get(index).codes().anyMatch(holds))
                .limit(NAMED)
                .forEach(index -> uses.add(Message.of("input.use.publication", index + 1)));
        unit.outsideHelp().stream()
                .filter(help -> help.shift().equals(code))
                .limit(NAMED)
                .forEach(help -> uses.add(Message.of("outside.use", help.date())));
        if (!uses.isEmpty()) {
            throw new BadInput(Message.of("input.shiftInUse", code, uses));
        }
        return unit.withPeople(person -> person.shifts() == null
                        ? person
                        : person.withShifts(Lists.without(person.shifts(), code::equals)))
                .edit()
                .demand(Lists.without(unit.demand(), need -> need.isFor(code)))
                .staffRequests(Lists.without(unit.staffRequests(), request -> code.equals(request.code())))
                .cycles(unit.cycles().stream()
                        .map(cycle -> cycle.withOptions(cycle.options()
                                .withLeaves(Lists.without(
                                        cycle.options().leaves(), subject -> code.equals(subject.shift())))))
                        .toList())
                .counters(Lists.without(unit.counters(), counter -> code.equals(counter.code())))
                .build();
    }

    static List<Message> rulesNaming(Unit unit, String name) {
        return IntStream.range(0, unit.rules().size())
                .filter(index -> unit.rules().get(index).codeNames().contains(name))
                .mapToObj(index -> Message.of("input.use.rule", index + 1))
                .toList();
    }
}
