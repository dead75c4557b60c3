package org.roulement.core.rules;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Touched;
import org.roulement.core.entry.Deviation;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.unit.Unit;

/**
 * A {@link Planning} as numbers: each person's row and clauses, the team's clauses, and each day's covers. The rows run
 * on into a margin on both sides, which is how the rules hold across the period's ends.
 */
public final class LoweredPlanning {
    /** A fortnight that just touches the period, and the days that a rest in it can reach. */
    private static final int LEAST_MARGIN = 20;

    private final Planning planning;
    private final List<Provision> provisions;
    private final Stretch timeline;
    private final List<Optional<Lowered>> shared;
    private final List<LoweredRow> people;
    private final List<Cover> covers;
    private final List<Lowered> teamRules;

    public LoweredPlanning(Unit unit, DateRange period) {
        provisions = Provision.onPlannings(unit);
        int reach = provisions.stream()
                .mapToInt(provision -> provision.kind().reach(provision.rule()))
                .max()
                .orElse(0);
        timeline = new Stretch(unit, period, Math.max(LEAST_MARGIN, reach + 1));
        planning = Planning.of(unit, timeline.dates());
        shared = provisions.stream()
                .map(provision -> Optional.of(provision)
                        .filter(each -> each.kind().reads() == RuleKind.Reads.ANY_ROW)
                        .map(each -> each.lowered(unit, timeline, List.of())))
                .toList();
        people = IntStream.range(0, unit.people().size())
                .mapToObj(rank -> new LoweredRow(planning, rank, timeline, provisions, shared, null))
                .toList();
        covers = lowerCovers();
        teamRules = lowerTeamRules();
    }

    /** The lists are compared by identity, which is what says that nothing was lowered again. */
    @SuppressWarnings("ReferenceEquality")
    private LoweredPlanning(LoweredPlanning before, Unit unit, Set<PersonId> touched) {
        provisions = before.provisions;
        timeline = before.timeline;
        shared = before.shared;
        planning = before.planning.after(unit, touched);
        people = IntStream.range(0, unit.people().size())
                .mapToObj(rank -> touched.contains(unit.people().get(rank).id())
                        ? new LoweredRow(planning, rank, timeline, provisions, shared, before.people.get(rank))
                        : before.people.get(rank))
                .toList();
        boolean sameTimes = IntStream.range(0, people.size())
                .allMatch(rank -> people.get(rank).ownDays.equals(before.people.get(rank).ownDays));
        covers = sameTimes ? before.covers : lowerCovers();
        teamRules = IntStream.range(0, people.size())
                        .allMatch(rank -> people.get(rank).rules == before.people.get(rank).rules)
                ? before.teamRules
                : lowerTeamRules();
    }

    /** The same period of another unit. If only what was entered for some days differs, little is lowered again. */
    public LoweredPlanning of(Unit next) {
        return Touched.people(unit(), next)
                .map(touched -> new LoweredPlanning(this, next, touched))
                .orElseGet(() -> new LoweredPlanning(next, timeline.period()));
    }

    private List<Cover> lowerCovers() {
        Covers lowering = new Covers(unit(), timeline);
        Map<Integer, List<Moments.OwnDay>> near = new HashMap<>();
        for (int rank = 0; rank < people.size(); rank++) {
            for (Map.Entry<Integer, Day> own : people.get(rank).ownDays.entrySet()) {
                for (int offset = -1; offset <= 1; offset++) {
                    near.computeIfAbsent(own.getKey() - offset, first -> new ArrayList<>())
                            .add(new Moments.OwnDay(rank, offset, own.getValue()));
                }
            }
        }
        return IntStream.rangeClosed(timeline.first(), timeline.last())
                .boxed()
                .flatMap(day -> {
                    LocalDate date = timeline.dates().date(day);
                    return lowering
                            .on(day, unit().needsOn(date), column(day), date, near.getOrDefault(day, List.of()))
                            .stream();
                })
                .toList();
    }

    /** A public holiday takes Sunday's needs. */
    private DayOfWeek column(int day) {
        return timeline.isHoliday(day) ? DayOfWeek.SUNDAY : timeline.weekday(day);
    }

    private List<Lowered> lowerTeamRules() {
        return provisions.stream()
                .filter(Provision::isOnTeam)
                .map(provision -> provision.lowered(unit(), timeline, List.copyOf(people)))
                .toList();
    }

    public Unit unit() {
        return planning.unit();
    }

    /** Over the period and its margins, so its days are numbered as the rows' are. */
    public Planning planning() {
        return planning;
    }

    public Stretch timeline() {
        return timeline;
    }

    /** With one person's own times. */
    public Stretch timelineOf(int person) {
        return people.get(person).timeline();
    }

    public int people() {
        return people.size();
    }

    /** The very same list for as long as nothing that it depends on changes. */
    public List<Lowered> rulesOf(int person) {
        return people.get(person).rules;
    }

    public List<Lowered> teamRules() {
        return teamRules;
    }

    /** In order of day, on-call aside. */
    public List<Cover> covers() {
        return covers;
    }

    /** The needs for people on call on one day, with how many are. */
    public List<Cover> onCallCovers(int day) {
        LocalDate date = timeline.dates().date(day);
        return unit().onCallKinds().isEmpty()
                ? List.of()
                : unit().onCallNeeds(date).stream()
                        .map(need -> Cover.ofOnCall(need, day, column(day), (int) IntStream.range(0, people.size())
                                .filter(rank -> {
                                    Day.Wait wait = planning.day(rank, day).onCall();
                                    return wait != null
                                            && need.isFor(wait.code())
                                            && unit().qualifies(
                                                            unit().people().get(rank),
                                                            need.subject().skill(),
                                                            date);
                                })
                                .count()))
                        .toList();
    }

    /** What the cycle gives, or an absence. */
    public int reference(int person, int day) {
        return people.get(person).reference(day);
    }

    /** The same, or what they took in a swap. Changes count from it. */
    public int agreed(int person, int day) {
        return planning.day(person, day).changedBy() == Deviation.Author.SWAP
                ? people.get(person).row[day]
                : reference(person, day);
    }

    public boolean isAway(int person, int day) {
        return timeline.alphabet().isAbsence(reference(person, day));
    }

    /** The days of the period on which a row departs from the cycle. Leave is no departure, and nor is a swap. */
    public int changed(int person, byte[] row) {
        int changed = 0;
        for (int day = timeline.first(); day <= timeline.last(); day++) {
            changed += row[day] == agreed(person, day) || timeline.alphabet().isAbsence(row[day]) ? 0 : 1;
        }
        return changed;
    }

    /** A copy of everyone's row. */
    public byte[][] rows() {
        return people.stream().map(person -> person.row.clone()).toArray(byte[][]::new);
    }
}
