package org.roulement.core.rules.catalogue;

import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.time.Timeline;

/**
 * Friday to Monday follows one of some patterns, with others when the Friday or the Monday is a public holiday. It is
 * waived by an absence.
 */
final class WeekendPattern implements RuleKind {
    private static final Slot PATTERNS =
            Slot.required("patterns", Slot.Type.WEEKENDS).taking(Term.Codes.WORK, Term.Codes.OFF, Term.Codes.ANY);
    private static final Slot FRIDAY_HOLIDAY =
            Slot.optional("fridayHoliday", Slot.Type.WEEKENDS).taking(Term.Codes.WORK, Term.Codes.OFF, Term.Codes.ANY);
    private static final Slot MONDAY_HOLIDAY =
            Slot.optional("mondayHoliday", Slot.Type.WEEKENDS).taking(Term.Codes.WORK, Term.Codes.OFF, Term.Codes.ANY);

    @Override
    public String name() {
        return "weekend-pattern";
    }

    @Override
    public List<Slot> slots() {
        return List.of(PATTERNS, FRIDAY_HOLIDAY, MONDAY_HOLIDAY);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        out.windowsFrom(List.of(DayOfWeek.FRIDAY), 4).forEach(friday -> {
            List<Term.Codes> special = Stream.concat(
                            timeline.isHoliday(friday) ? FRIDAY_HOLIDAY.sequences(rule).stream() : Stream.empty(),
                            timeline.isHoliday(friday + 3) ? MONDAY_HOLIDAY.sequences(rule).stream() : Stream.empty())
                    .toList();
            List<Pattern> allowed = (special.isEmpty() ? PATTERNS.sequences(rule) : special)
                    .stream()
                            .map(steps -> timeline.sequence(
                                    friday,
                                    steps.names().stream()
                                            .mapToLong(out.alphabet()::named)
                                            .toArray()))
                            .toList();
            out.require(
                    new Tally(allowed, out.waivedByAbsence(friday, 4, 1, Bounds.UNLIMITED)),
                    row -> Breach.of("weekendPattern", friday, friday + 3)
                            .naming(out.held(row, friday, friday + 1, friday + 2, friday + 3)));
        });
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().with("patterns", Term.Patterns.of(List.of("work work work off", "any off off any"))));
    }
}
