package org.roulement.staffing;

import static org.roulement.core.base.TimeSlot.DAY;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.rules.Covers;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;
import org.roulement.io.text.Words;
import org.roulement.staffing.search.Curve;
import org.roulement.staffing.search.Design;
import org.roulement.staffing.search.Hours;
import org.roulement.staffing.search.ShiftRequest;
import org.roulement.staffing.team.Jobs;
import org.roulement.staffing.team.Places;
import org.roulement.staffing.team.Week;
import org.roulement.staffing.workload.Workload;

/** From needs to a workload, and from a design back to needs. */
public final class StaffingEdits {
    private static final int STEP = 15;
    /** A peak no longer than this, where one shift overlaps the next, is a handover and no workload. */
    private static final int HANDOVER_STEPS = 4;

    private StaffingEdits() {}

    /** The people whom the least needs put at work: each job's, under the skill that most of its places ask for. */
    public static Map<String, Workload> workloadsOfNeeds(Unit unit, LocalDate today) {
        Map<String, Workload> bySkill = new TreeMap<>();
        Jobs.of(unit, today)
                .forEach(job -> bySkill.merge(job.mainSkill(), workloadOfNeeds(job.part()), Workload::plus));
        bySkill.values().removeIf(workload -> workload.total().isZero());
        return bySkill;
    }

    private static Workload workloadOfNeeds(Unit unit) {
        int[] present = new int[7 * DAY / STEP];
        int[][] heads = Places.of(unit).heads();
        for (int shift = 0; shift < unit.shifts().size(); shift++) {
            for (int day = 0; day < 7; day++) {
                for (Interval part : unit.shifts().get(shift).times().last().parts()) {
                    Interval inWeek = part.plus(day * DAY);
                    for (int slot = inWeek.start() / STEP; slot < inWeek.end() / STEP; slot++) {
                        present[slot % present.length] += heads[day][shift];
                    }
                }
            }
        }
        IntUnaryOperator lasting = from -> IntStream.rangeClosed(from, from + HANDOVER_STEPS)
                .map(slot -> present[Math.floorMod(slot, present.length)])
                .min()
                .orElseThrow();
        return Workload.of(STEP, (day, minute) -> {
            int slot = (day * DAY + minute) / STEP;
            return IntStream.rangeClosed(slot - HANDOVER_STEPS, slot)
                    .map(lasting)
                    .max()
                    .orElseThrow();
        });
    }

    /** For the unit's workloads, or with none for those that its needs give. */
    public static ShiftRequest request(Unit unit, LocalDate today) {
        Staffing staffing = Staffing.of(unit);
        Map<String, Workload> given = staffing.workloads().needed();
        Map<String, Workload> workloads = given.isEmpty() ? workloadsOfNeeds(unit, today) : given;
        if (workloads.isEmpty()) {
            throw new BadInput(Message.of("design.nothingToCover"));
        }
        return ShiftRequest.of(Curve.of(workloads), staffing).checked();
    }

    /**
     * Makes a design's head counts the usual needs. A shift with the same times is kept, and so is what it needs by
     * skill if the design knows no skills. The others lose their usual needs, and go if nothing uses them.
     */
    public static Unit withDesign(Unit unit, Design design, Words words) {
        Unit next = unit;
        List<Code> designed = new ArrayList<>();
        for (Hours hours : design.shifts()) {
            ShiftTimes times = design.request().times(hours);
            Optional<Shift> same = unit.shifts().stream()
                    .filter(shift -> shift.covers() && shift.times().last().equals(times))
                    .findFirst();
            Shift shift =
                    same.isPresent() ? same.get() : named(next, hours, Duration.ofMinutes(times.breakMinutes()), words);
            next = same.isPresent() ? next : ShiftEdits.add(next, shift);
            if (design.hasSkills()) {
                next = next.edit()
                        .demand(Lists.without(
                                next.demand(),
                                need -> need.dates() == null && need.isFor(shift.code()) && !need.isRole()))
                        .build();
            }
            for (Need need : needs(
                    shift.code(),
                    Lists.without(design.lines(), line -> !line.hours().equals(hours)))) {
                next = ShiftEdits.putNeed(next, null, need);
            }
            designed.add(shift.code());
        }
        for (Shift old : Lists.without(unit.shifts(), shift -> !shift.covers() || designed.contains(shift.code()))) {
            next = retired(next, old);
        }
        return next;
    }

    /** A need for anyone counts the people of every skill too. */
    private static List<Need> needs(Code shift, List<Design.Line> lines) {
        return lines.stream()
                .map(line -> new Need(
                        new Need.Subject(shift, null, line.skill().isEmpty() ? null : line.skill()),
                        line.skill().isEmpty()
                                ? Week.of(day -> lines.stream()
                                        .mapToInt(each -> each.people().get(day.getValue() - 1))
                                        .sum())
                                : line.people(),
                        List.of(),
                        List.of(),
                        null))
                .toList();
    }

    private static Unit retired(Unit unit, Shift shift) {
        Unit unneeded = unit.edit()
                .demand(Lists.without(unit.demand(), need -> need.dates() == null && need.isFor(shift.code())))
                .build();
        try {
            return unneeded.demand().stream().anyMatch(need -> need.isFor(shift.code()))
                    ? unneeded
                    : ShiftEdits.remove(unneeded, shift);
        } catch (BadInput inUse) {
            return unneeded;
        }
    }

    private static Shift named(Unit unit, Hours hours, Duration unpaidBreak, Words words) {
        Shift timed = new Shift(Code.REST, "", hours.from(), hours.to());
        String name = words.say(
                timed.isNight()
                        ? "design.night"
                        : hours.end() <= 16 * 60
                                ? "design.morning"
                                : hours.start() >= 12 * 60 ? "design.evening" : "design.day");
        Code code = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> new Code(name.charAt(0) + (n == 1 ? "" : String.valueOf(n))))
                .filter(each -> !unit.codes().contains(each)
                        && unit.groups().stream()
                                .noneMatch(group -> group.name().equals(each.value())))
                .findFirst()
                .orElseThrow();
        return new Shift(code, name + " " + hours.from(), hours.from(), hours.to(), unpaidBreak, true);
    }

    /** How many binding rules name only shifts that no usual need calls for, as they may once shifts are designed. */
    public static long idleRules(Unit unit) {
        Alphabet alphabet = new Alphabet(unit);
        long needed = alphabet.named(unit.usualNeeds().stream()
                .flatMap(need -> Covers.shiftsOf(unit, need.subject()).stream())
                .map(Code::value)
                .toList());
        return unit.rules().stream()
                .filter(rule -> rule.enabled() && rule.force().binds())
                .map(rule -> alphabet.named(Lists.without(rule.codeNames(), Term.Codes.WORDS::contains)))
                .filter(named -> (named & alphabet.work()) != 0 && (named & needed) == 0)
                .count();
    }
}
