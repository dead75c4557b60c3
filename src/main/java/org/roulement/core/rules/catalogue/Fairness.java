package org.roulement.core.rules.catalogue;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.kind.TeamClause;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Shares;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.primitive.Total;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.rules.time.Timeline;
import org.roulement.core.team.Person;

/**
 * Something shared evenly, by working fraction and days present, from the start of the year to the end of the period.
 * It says nothing of a cycle, all of which each of its people works in turn.
 */
final class Fairness implements RuleKind {
    private static final Slot SHARE = Slot.required("share", Slot.Type.CHOICE)
            .taking("nights", "weekends", "holidays", "hours", "refused-wishes", "shifts");
    private static final Slot OF = Slot.optional("of", Slot.Type.CODES).taking(Term.Codes.WORK);
    private static final Slot WEEKDAYS = Slot.optional("weekdays", Slot.Type.WEEKDAYS);
    private static final Slot WITHIN = Slot.required("within", Slot.Type.LENGTH);

    @Override
    public String name() {
        return "fairness";
    }

    @Override
    public List<Slot> slots() {
        return List.of(SHARE, OF, WEEKDAYS, WITHIN);
    }

    @Override
    public Reads reads() {
        return Reads.TEAM;
    }

    @Override
    public boolean suitsCycles(Rule rule) {
        return false;
    }

    @Override
    public int reach(Rule rule) {
        return 366;
    }

    @Override
    public int unitCost(Rule rule) {
        return isHours(rule) ? 1 : ONE_TIME;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        if (out.last() < out.first()) {
            return;
        }
        Stretch timeline = out.stretch();
        LocalDate since = Collections.max(List.of(
                timeline.period().first().withDayOfYear(1),
                out.unit().start(),
                requireNonNullElse(rule.dates().from(), LocalDate.MIN)));
        int first = Math.min(out.first(), timeline.dates().indexOf(since));
        int last = out.last();
        List<Shares.Member> members = new ArrayList<>();
        for (int person : out.team()) {
            Person who = out.unit().people().get(person);
            double present = IntStream.rangeClosed(first, last)
                    .filter(day -> !out.alphabet().isAbsence(out.subject(person).reference(day)))
                    .mapToDouble(day -> who.contract()
                            .on(timeline.dates().date(day))
                            .fraction()
                            .doubleValue())
                    .sum();
            int weight = (int) Math.round(100 * present / (last - first + 1));
            if (weight > 0
                    && IntStream.range(0, out.alphabet().shifts())
                            .anyMatch(shift -> Alphabet.contains(counted(rule, out), shift)
                                    && who.mayWork(out.alphabet().code(shift)))) {
                members.add(new Shares.Member(person, amount(rule, out, person, first, last), weight));
            }
        }
        if (members.size() > 1) {
            Shares shares = new Shares(members, WITHIN.value(rule) * (isHours(rule) ? 60 : 1));
            out.requireOfTeam(shares, rows -> describe(rule, shares, rows, first, last));
        }
    }

    private static boolean isHours(Rule rule) {
        return SHARE.word(rule).equals("hours");
    }

    /** The shifts that count. Someone who may work none of them has no share. */
    private static long counted(Rule rule, Lowering out) {
        return (OF.isFilled(rule) ? out.codes(OF) : out.alphabet().work())
                & (SHARE.word(rule).equals("nights")
                        ? out.alphabet().nights()
                        : out.alphabet().work());
    }

    private static Total amount(Rule rule, Lowering out, int rank, int first, int last) {
        Person person = out.unit().people().get(rank);
        Timeline timeline = out.subject(rank).timeline();
        Bounds free = Bounds.atLeast(0);
        int length = last - first + 1;
        IntFunction<int[]> ones = Totals.days(out, counted(rule, out), WEEKDAYS.weekdays(rule));
        int codes = out.alphabet().size();
        return switch (SHARE.word(rule)) {
            case "weekends" ->
                new Tally(
                        IntStream.range(first + (out.unit().fridayNightInWeekend() ? 1 : 0), last)
                                .filter(day -> timeline.weekday(day) == DayOfWeek.SATURDAY)
                                .boxed()
                                .flatMap(saturday -> WeekendRhythm.worked(out, saturday).stream())
                                .toList(),
                        free);
            case "refused-wishes" -> new Tally(Request.refusals(out, person, first, last), free);
            case "holidays" ->
                out.sum(first, length, day -> timeline.isHoliday(day) ? ones.apply(day) : new int[codes], free);
            case "hours" ->
                out.sum(
                        first,
                        length,
                        day -> IntStream.range(0, codes)
                                .map(code -> ones.apply(day)[code] * timeline.minutes(day)[code])
                                .toArray(),
                        free);
            default -> out.sum(first, length, ones, free);
        };
    }

    private static List<TeamClause.Blame> describe(Rule rule, Shares shares, byte[][] rows, int first, int last) {
        long total = shares.total(rows);
        long weight = shares.weight();
        return shares.members().stream()
                .filter(member -> shares.miss(member, rows, total, weight) > 0)
                .map(member -> {
                    int amount = member.amount().total(rows[member.person()]);
                    double share = (double) total * member.weight() / weight;
                    Breach breach = Breach.of("unfair", first, last);
                    return new TeamClause.Blame(
                            List.of(member.person()),
                            isHours(rule)
                                    ? breach.minutes(amount, (int) Math.round(share))
                                    : breach.tenths(10 * amount, (int) Math.round(10 * share)));
                })
                .toList();
    }

    @Override
    public void validate(Rule rule) {
        if ((OF.isFilled(rule) || WEEKDAYS.isFilled(rule))
                && List.of("weekends", "refused-wishes").contains(SHARE.word(rule))) {
            throw BadInput.at(OF.isFilled(rule) ? "of" : "weekdays", "input.shareHasNoShifts");
        }
    }

    @Override
    public List<Rule> examples(Samples samples) {
        Rule wish = blank().withForce(Force.IF_POSSIBLE).with("within", 1);
        return List.of(
                wish.with("share", new Term.Choice("nights")),
                wish.with("share", new Term.Choice("weekends")),
                wish.with("share", new Term.Choice("shifts"))
                        .withCodes("of", samples.evening())
                        .with("weekdays", Term.Weekdays.of(DayOfWeek.FRIDAY)),
                wish.with("share", new Term.Choice("hours")).with("within", 10));
    }
}
