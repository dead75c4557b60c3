package org.roulement.core.rules.catalogue;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;

/**
 * So many calendar days of annual leave between two dates, in one block unless it allows more, and perhaps only on some
 * weekdays. The minimum falls due in the period that holds the last of those dates, since until then the leave may
 * still come.
 */
final class MovableLeave implements RuleKind {
    private static final Slot MIN = Slot.optional("min", Slot.Type.COUNT);
    private static final Slot MAX = Slot.optional("max", Slot.Type.COUNT);
    private static final Slot BLOCKS = Slot.optional("blocks", Slot.Type.LENGTH);
    private static final Slot WEEKDAYS = Slot.optional("weekdays", Slot.Type.WEEKDAYS);
    private static final Slot FIRST = Slot.required("first", Slot.Type.DATE);
    private static final Slot LAST = Slot.required("last", Slot.Type.DATE);

    @Override
    public String name() {
        return "movable-leave";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MIN, MAX, BLOCKS, FIRST, LAST, WEEKDAYS);
    }

    @Override
    public boolean suitsCycles(Rule rule) {
        return false;
    }

    @Override
    public int reach(Rule rule) {
        return window(rule).length();
    }

    @Override
    public Optional<DateRange> leaveToPlace(Rule rule) {
        return rule.dates().within(window(rule)).filter(window(rule)::equals);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Stretch timeline = out.stretch();
        DateRange window = window(rule);
        if (!window.overlaps(timeline.period())) {
            return;
        }
        int first = timeline.dates().indexOf(window.first());
        int last = timeline.dates().indexOf(window.last());
        long leave = Alphabet.only(out.alphabet().leave());
        int min = last <= timeline.last() ? MIN.valueOr(rule, 0) : 0;
        int max = MAX.valueOr(rule, Bounds.UNLIMITED);
        Sum days = out.sum(
                first, window.length(), Totals.days(out, leave, List.of(DayOfWeek.values())), Bounds.between(min, max));
        out.require(
                days,
                row -> Breach.of(days.total(row) > max ? "tooMuchLeave" : "tooLittleLeave", first, last)
                        .number(days.total(row), days.total(row) > max ? max : min));
        Tally blocks = new Tally(
                IntStream.rangeClosed(first, last)
                        .mapToObj(day -> day == first
                                ? Pattern.of(day, leave)
                                : timeline.sequence(day - 1, out.alphabet().all() & ~leave, leave))
                        .toList(),
                Bounds.atMost(BLOCKS.valueOr(rule, 1)));
        out.require(
                blocks,
                row -> Breach.of("leaveInPieces", first, last).number(blocks.total(row), BLOCKS.valueOr(rule, 1)));
        IntStream.rangeClosed(first, last)
                .filter(day -> !WEEKDAYS.weekdays(rule).contains(timeline.weekday(day)))
                .forEach(day -> out.ban(Pattern.of(day, leave), row -> Breach.of("leaveOnOtherDay", day, day)));
    }

    @Override
    public void validate(Rule rule) {
        int length = window(rule).length();
        if (length < MIN.valueOr(rule, 0) || length > Limits.RULE_DAYS) {
            throw new BadInput(Message.of("input.leaveWindow", length, MIN.valueOr(rule, 1), Limits.RULE_DAYS));
        }
    }

    private static DateRange window(Rule rule) {
        return new DateRange(FIRST.date(rule), LAST.date(rule));
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(
                blank().withScope(samples.someone())
                        .with("min", 5)
                        .with("max", 10)
                        .with("first", new Term.Day(samples.soon()))
                        .with("last", new Term.Day(samples.soon().plusDays(27))),
                blank().withScope(samples.someone())
                        .with("min", 2)
                        .with("max", 2)
                        .with("blocks", 2)
                        .with("weekdays", Term.Weekdays.of(DayOfWeek.WEDNESDAY))
                        .with("first", new Term.Day(samples.soon()))
                        .with("last", new Term.Day(samples.soon().plusDays(27))));
    }
}
