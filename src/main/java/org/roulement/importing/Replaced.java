package org.roulement.importing;

import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.Edits;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.Words;

/**
 * All that an import replaces or removes, found by comparing the unit before it with the one that would be stored. No
 * reader says so itself, so none can forget to. What is only added is left out.
 */
final class Replaced {
    /** The parts of a unit that have sentences of their own, or that Roulement keeps of its own accord. */
    private static final Set<String> TOLD =
            Set.of("people", "absences", "deviations", "realTimes", "onCall", "shifts", "cycles", "identity");

    private final Unit before;
    private final Unit after;

    private Replaced(Unit before, Unit after) {
        this.before = before;
        this.after = after;
    }

    /** The gravest first. Whether a closed month allows the import is for whoever stores it to say. */
    static List<Message> between(Words words, Unit before, Unit imported) {
        Unit open = EntryEdits.closeUntil(before, null);
        Replaced replaced = new Replaced(open, Edits.accepted(open, EntryEdits.closeUntil(imported, null)));
        ReplacedDays days = new ReplacedDays(words, open, replaced.after);
        return Stream.of(days.entries(), replaced.people(words), replaced.others(), days.cells())
                .flatMap(said -> said)
                .toList();
    }

    /** A name, with the id if someone else has that name too. */
    static String who(Unit unit, PersonId id) {
        String name = unit.nameOf(id);
        return unit.people().stream()
                                .filter(person -> person.name().equalsIgnoreCase(name))
                                .count()
                        > 1
                ? name + " (" + id + ")"
                : name;
    }

    /** Dates in order, with those that follow each other as one range. */
    static List<DateRange> runs(Collection<LocalDate> dates) {
        List<DateRange> runs = new ArrayList<>();
        for (LocalDate date : dates) {
            int last = runs.size() - 1;
            if (last >= 0 && runs.get(last).last().plusDays(1).equals(date)) {
                runs.set(last, new DateRange(runs.get(last).first(), date));
            } else {
                runs.add(DateRange.of(date));
            }
        }
        return runs;
    }

    private Stream<Message> people(Words words) {
        return Lists.minus(before.people(), after.people()).stream()
                .flatMap(was -> after.person(was.id())
                        .map(is -> ReplacedFacts.between(words, was, is).stream()
                                .map(fact -> Message.of("import.replacedFact", who(after, was.id()), fact)))
                        .orElseGet(() -> Stream.of(Message.of("import.removedPerson", was.name()))));
    }

    private Stream<Message> others() {
        return Stream.of(
                        Lists.minus(before.shifts(), after.shifts()).stream()
                                .map(shift -> Message.of("import.replacedShift", shift.code())),
                        Lists.minus(before.cycles(), after.cycles()).stream()
                                .map(cycle -> Message.of("import.replacedCycle", cycle.name())),
                        lost(before, after, TOLD).map(part -> Message.of("import.replacedOther", part)))
                .flatMap(said -> said);
    }

    /**
     * The names of a record's other parts that no longer hold all that they did. It also covers the parts that are
     * added later.
     */
    static Stream<String> lost(Record was, Record is, Set<String> told) {
        return Arrays.stream(was.getClass().getRecordComponents())
                .filter(part -> !told.contains(part.getName()) && !keeps(value(part, was), value(part, is)))
                .map(RecordComponent::getName);
    }

    private static boolean keeps(@Nullable Object was, @Nullable Object is) {
        if (was == null || was.equals(is)) {
            return true;
        }
        if (was instanceof List<?> old && is instanceof List<?> now) {
            return new HashSet<Object>(now).containsAll(old);
        }
        if (was instanceof Map<?, ?> old && is instanceof Map<?, ?> now) {
            return old.entrySet().stream().allMatch(entry -> keeps(entry.getValue(), now.get(entry.getKey())));
        }
        return was instanceof FeatureData
                && was instanceof Record old
                && is instanceof Record now
                && lost(old, now, Set.of()).findAny().isEmpty();
    }

    private static @Nullable Object value(RecordComponent part, Record of) {
        try {
            return part.getAccessor().invoke(of);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
