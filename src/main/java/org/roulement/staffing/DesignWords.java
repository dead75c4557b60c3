package org.roulement.staffing;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.base.Interval;
import org.roulement.engine.Outcome;
import org.roulement.io.text.Words;
import org.roulement.staffing.search.Design;
import org.roulement.staffing.search.Designs;
import org.roulement.staffing.search.Hours;
import org.roulement.staffing.search.ShiftRequest;
import org.roulement.staffing.team.Posts;
import org.roulement.staffing.team.Team;
import org.roulement.staffing.workload.Activity;
import org.roulement.staffing.workload.PastCounts;
import org.roulement.staffing.workload.Timetable;

/** Designs and their costs, in sentences. */
public final class DesignWords {
    private final Words words;

    public DesignWords(Words words) {
        this.words = words;
    }

    public String figures(Design design) {
        return words.say("design.figures", design.size(), design.paid(), design.needed(), design.spare())
                + (design.shortfall().isZero() ? "" : words.say("design.shortfall", design.shortfall()))
                + (design.request().costs().isSet() ? words.say("design.cost", money(design.cost())) : "");
    }

    /** From hundredths, to the nearest whole. It has no sign of a currency, since the unit names none. */
    public String money(long hundredths) {
        return String.format(words.locale(), "%,d", Math.round(hundredths / 100.0))
                .replace('\u202f', '\u00a0');
    }

    private String amount(Design design, long cost) {
        return design.request().costs().isSet() ? money(cost) : words.text(Duration.ofMinutes(cost));
    }

    /** How the search ended; or, with no design, why not. */
    public String ending(Outcome<Designs> outcome) {
        if (outcome instanceof Outcome.Impossible<Designs> impossible) {
            return words.say("design.none") + " "
                    + impossible.why().sums().stream().map(words::text).collect(joining(" "));
        }
        return outcome.proposal()
                .map(designs -> ending(designs, outcome instanceof Outcome.Best))
                .orElse(words.say("design.noAnswer"));
    }

    private String ending(Designs designs, boolean proved) {
        Design chosen = designs.chosen();
        String free = amount(chosen, designs.freeBound());
        if (chosen.cost() <= designs.freeBound()) {
            return words.say(
                    chosen.request().costs().isSet()
                            ? "design.cheapest"
                            : proved ? "design.best" : "design.fewestHours");
        }
        int cap = chosen.request().get(ShiftOption.MOST_SHIFTS);
        return !designs.isCapped()
                ? words.say("design.gap", designs.gap(), free)
                : chosen.cost() == designs.bound()
                        ? words.say("design.bestUnderCap", cap, free)
                        : words.say("design.gapUnderCap", designs.gap(), amount(chosen, designs.bound()), cap, free);
    }

    /** Whether a team can work the shifts, and what was given up for that. */
    public List<String> staffing(StaffedDesign staffed) {
        Team team = staffed.team();
        if (team == null || team.parts().isEmpty()) {
            return List.of();
        }
        List<String> said = new ArrayList<>();
        Design cheaper = staffed.passedOver();
        if (cheaper != null) {
            ShiftRequest kept = staffed.design().request();
            said.add(words.say(
                    "design.passedOver",
                    cheaper.shifts().stream().map(DesignWords::times).toList(),
                    Duration.ofMinutes(kept.get(ShiftOption.SHORTEST)),
                    Duration.ofMinutes(kept.get(ShiftOption.LONGEST)),
                    amount(cheaper, Math.max(0, staffed.design().cost() - cheaper.cost()))));
        }
        said.add(
                team.hasCycles()
                        ? words.say("design.staffed", team.people(), Posts.equivalents(team.contracts()))
                        : words.say("design.unstaffed"));
        long idle = team.parts().stream()
                .mapToLong(part -> StaffingEdits.idleRules(part.posts().job().part()))
                .min()
                .orElse(0);
        if (idle > 0) {
            said.add(words.say("design.idleRules", idle));
        }
        return said;
    }

    /** How often a design would have been enough on the days that were counted. */
    public List<String> chances(Design design, List<PastCounts> counts) {
        return counts.stream()
                .map(each -> (each.skill().isEmpty() ? "" : each.skill() + " — ")
                        + words.say("design.chance", each.days().size(), each.met(design.cover(each.skill()))))
                .toList();
    }

    public String fewer(Designs designs) {
        Design fewer = designs.fewer();
        return fewer == null
                ? words.say("design.noFewer")
                : words.say(
                        "design.fewer",
                        fewer.size(),
                        amount(fewer, fewer.cost() - designs.chosen().cost()));
    }

    public String more(Designs designs) {
        Design more = designs.more();
        return more == null
                ? words.say("design.noMore")
                : words.say(
                        "design.more",
                        more.size(),
                        amount(more, designs.chosen().cost() - more.cost()));
    }

    public String lengths(int shortest, int longest) {
        return shortest == longest
                ? words.say("whatif.length", Duration.ofMinutes(shortest))
                : words.say("whatif.lengths", Duration.ofMinutes(shortest), Duration.ofMinutes(longest));
    }

    public static String times(Hours hours) {
        return hours.from() + "–" + hours.to();
    }

    /** Such as "2 at 11:00, 1 at 11:30", with their lengths where those differ. */
    public String breaks(List<Interval> breaks) {
        boolean alike = breaks.stream().map(Interval::length).distinct().count() == 1;
        return breaks.stream()
                .distinct()
                .map(pause ->
                        words.say("design.breakAt", Collections.frequency(breaks, pause), Hours.time(pause.start()))
                                + (alike ? "" : " (" + pause.length() + " min)"))
                .collect(joining(", "));
    }

    /** Such as "Wash · 07:00–09:00 · 3 people". */
    public String activity(Timetable.Placed placed) {
        Activity activity = placed.activity();
        return Stream.of(
                        activity.name(),
                        placed.time().clock().toString(),
                        activity.skill().isEmpty()
                                ? words.say("activity.people", activity.people())
                                : activity.people() + " " + activity.skill(),
                        words.text(activity.days().stream()
                                .map(words.dates()::shortWeekday)
                                .toList()))
                .filter(part -> !part.isEmpty())
                .collect(joining(" · "));
    }

    public String skill(String skill) {
        return skill.isEmpty() ? words.say("workload.anyone") : skill;
    }

    /** The headings, then a row for each shift and skill, with the breaks of one day. */
    public List<List<String>> table(Design design, DayOfWeek day) {
        boolean costs = design.request().costs().isSet();
        boolean breaks = !design.request().breaks().isEmpty();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(
                        Stream.of(words.say("needs.shift"), words.say("design.length")),
                        Stream.of(words.say("needs.skill")).filter(head -> design.hasSkills()),
                        Arrays.stream(DayOfWeek.values())
                                .map(each -> words.capitalised(words.dates().shortWeekday(each))),
                        Stream.of(words.say("design.weekCost")).filter(head -> costs),
                        Stream.of(breaks ? words.say("design.breaks", day) : ""))
                .flatMap(cells -> cells)
                .toList());
        design.lines()
                .forEach(line -> rows.add(Stream.of(
                                Stream.of(
                                        times(line.hours()),
                                        words.text(
                                                Duration.ofMinutes(line.hours().length()))),
                                Stream.of(skill(line.skill())).filter(cell -> design.hasSkills()),
                                line.people().stream().map(people -> people == 0 ? "·" : people.toString()),
                                Stream.of(money(design.costOf(line))).filter(cell -> costs),
                                Stream.of(breaks(line.breaks().get(day.getValue() - 1))))
                        .flatMap(cells -> cells)
                        .toList()));
        return rows;
    }
}
