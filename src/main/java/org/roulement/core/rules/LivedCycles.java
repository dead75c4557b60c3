package org.roulement.core.rules;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;

/**
 * All the cycles of a unit as its people live them together, from the unit's start until everything is back where it
 * began. The usual needs and the rules on several people are read over those weeks.
 */
public final class LivedCycles {
    /**
     * Thirty years, in whole fortnights. Cycles of unrelated lengths can take longer, but no team keeps them so long.
     */
    private static final int MOST_WEEKS = 1_560;

    private final Unit unit;
    private final Ring timeline;

    public LivedCycles(Unit unit) {
        this.unit = unit;
        long weeks = 2;
        for (Cycle cycle : unit.liveCycles()) {
            weeks = Math.min(
                    MOST_WEEKS,
                    weeks
                            / BigInteger.valueOf(weeks)
                                    .gcd(BigInteger.valueOf(cycle.weeks()))
                                    .longValue()
                            * cycle.weeks());
        }
        timeline = new Ring(new Alphabet(unit), (int) weeks);
    }

    public Ring timeline() {
        return timeline;
    }

    public List<Cover> covers() {
        Covers covers = new Covers(unit, timeline);
        List<Need> needs = unit.usualNeeds();
        return IntStream.range(0, timeline.size())
                .boxed()
                .flatMap(day -> covers.on(day, needs, timeline.weekday(day), null, List.of()).stream())
                .toList();
    }

    /** The usual needs for those kinds of on-call that some cycle has. The others are left to the planning. */
    public List<Cover> onCallCovers() {
        if (unit.onCallKinds().isEmpty()) {
            return List.of();
        }
        CodeBook codes = new CodeBook(unit);
        Set<Code> drawn = unit.liveCycles().stream()
                .flatMap(cycle -> cycle.days().stream())
                .distinct()
                .flatMap(code -> codes.split(code).codes())
                .collect(Collectors.toSet());
        List<Need> needs = Lists.without(
                unit.onCallNeeds(null), need -> !drawn.contains(need.subject().shift()));
        return IntStream.range(0, needs.isEmpty() ? 0 : timeline.size())
                .boxed()
                .flatMap(day -> needs.stream()
                        .map(need -> Cover.ofOnCall(need, day, timeline.weekday(day), (int) unit.people().stream()
                                .filter(person -> unit.qualifies(
                                                person, need.subject().skill(), null)
                                        && unit.cycles().stream()
                                                .anyMatch(cycle -> person.follows(cycle)
                                                        && person.line() != null
                                                        && Objects.equals(
                                                                codes.split(cycle.codeFor(person.line(), day))
                                                                        .onCall(),
                                                                need.subject().shift())))
                                .count())))
                .toList();
    }

    public List<Lowered> teamRules() {
        return Provision.onCycles(unit).stream()
                .filter(Provision::isOnTeam)
                .map(provision -> provision.lowered(unit, timeline, List.of()))
                .toList();
    }

    /** What each person works, less their own days. Those with no line, or on a cycle still to design, rest. */
    public byte[][] rows() {
        Alphabet alphabet = timeline.alphabet();
        byte[][] rows = new byte[unit.people().size()][timeline.size()];
        for (int rank = 0; rank < rows.length; rank++) {
            Person person = unit.people().get(rank);
            Cycle cycle =
                    unit.cycles().stream().filter(person::follows).findFirst().orElse(null);
            Integer line = person.line();
            for (int day = 0; day < rows[rank].length; day++) {
                rows[rank][day] = cycle == null
                                || line == null
                                || OwnDays.takes(person, cycle.dayFor(line, day), timeline.weekday(day))
                        ? alphabet.rest()
                        : alphabet.number(cycle.codeFor(line, day));
            }
        }
        return rows;
    }
}
