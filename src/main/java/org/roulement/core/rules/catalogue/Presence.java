package org.roulement.core.rules.catalogue;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.kind.TeamClause;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Joint;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.time.Timeline;

/**
 * How many of some people are on some shifts each day. Beside the needs, it can speak of named people, of groups of
 * shifts and of wishes.
 */
final class Presence implements RuleKind {
    private static final Slot OF = Slot.required("of", Slot.Type.CODES).taking(Term.Codes.WORK);
    private static final Slot WEEKDAYS = Slot.optional("weekdays", Slot.Type.WEEKDAYS);
    private static final Slot MIN = Slot.optional("min", Slot.Type.COUNT);
    private static final Slot MAX = Slot.optional("max", Slot.Type.COUNT);

    @Override
    public String name() {
        return "cover";
    }

    @Override
    public List<Slot> slots() {
        return List.of(OF, WEEKDAYS, MIN, MAX);
    }

    @Override
    public Reads reads() {
        return Reads.TEAM;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        List<Integer> team = out.team();
        int min = MIN.valueOr(rule, 0);
        int max = MAX.valueOr(rule, Bounds.UNLIMITED);
        Timeline timeline = out.timeline();
        IntStream.rangeClosed(out.first(), out.last())
                .filter(day -> WEEKDAYS.weekdays(rule)
                        .contains(timeline.isHoliday(day) ? DayOfWeek.SUNDAY : timeline.weekday(day)))
                .forEach(day -> {
                    Pattern there = Pattern.of(day, out.codes(OF));
                    Joint present = new Joint(
                            team.stream()
                                    .map(person -> List.of(new Joint.Part(person, there)))
                                    .toList(),
                            min,
                            max,
                            List.of());
                    out.requireOfTeam(
                            present,
                            rows -> List.of(new TeamClause.Blame(
                                    List.of(),
                                    Breach.of(present.total(rows) > max ? "tooManyPresent" : "tooFewPresent", day, day)
                                            .number(present.total(rows), present.total(rows) > max ? max : min))));
                });
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().withCodes("of", samples.morning())
                .with("weekdays", new Term.Weekdays(List.copyOf(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))))
                .with("min", 3)
                .with("max", 5));
    }
}
