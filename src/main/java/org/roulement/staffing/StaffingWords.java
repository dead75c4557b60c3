package org.roulement.staffing;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.unit.Unit;
import org.roulement.cycles.WhyNotWords;
import org.roulement.engine.Outcome;
import org.roulement.io.text.Words;
import org.roulement.staffing.search.Budget;
import org.roulement.staffing.search.Design;
import org.roulement.staffing.search.Designs;
import org.roulement.staffing.search.Hours;
import org.roulement.staffing.search.Sizing;
import org.roulement.staffing.search.TeamBounds;

/** Designs, team sizes and budgets, in sentences. */
public final class StaffingWords {
    private final Words words;

    public StaffingWords(Words words) {
        this.words = words;
    }

    public String figures(Design design) {
        return words.say("design.figures", design.lines().size(), design.paid(), design.needed(), design.spare())
                + (design.shortfall().isZero() ? "" : words.say("design.shortfall", design.shortfall()));
    }

    /** How the search ended; or, with no design, why not. */
    public String ending(Outcome<Designs> outcome) {
        if (outcome instanceof Outcome.Impossible<Designs> impossible) {
            return words.say("design.none") + " "
                    + impossible.why().sums().stream().map(words::text).collect(joining(" "));
        }
        return outcome.proposal()
                .map(designs -> designs.chosen().paid().equals(designs.bound())
                        ? words.say(outcome instanceof Outcome.Best ? "design.best" : "design.fewestHours")
                        : words.say(
                                outcome instanceof Outcome.Best ? "design.bestUnderCap" : "design.gap",
                                designs.gap(),
                                designs.bound()))
                .orElse(words.say("design.noAnswer"));
    }

    public String fewer(Designs designs) {
        Design fewer = designs.fewer();
        return fewer == null
                ? words.say("design.noFewer")
                : words.say(
                        "design.fewer",
                        fewer.lines().size(),
                        fewer.paid().minus(designs.chosen().paid()));
    }

    public String more(Designs designs) {
        Design more = designs.more();
        return more == null
                ? words.say("design.noMore")
                : words.say(
                        "design.more",
                        more.lines().size(),
                        designs.chosen().paid().minus(more.paid()));
    }

    /** Such as "2 at 11:00, 1 at 11:30". */
    public String breaks(List<Integer> starts) {
        return starts.stream()
                .distinct()
                .map(start -> words.say("design.breakAt", Collections.frequency(starts, start), Hours.time(start)))
                .collect(joining(", "));
    }

    public List<String> bounds(Unit unit, TeamBounds bounds) {
        return Stream.concat(
                        bounds.whole().stream().map(bound -> words.text(bound.sentence())),
                        bounds.bySkill().entrySet().stream()
                                .map(entry -> words.say(
                                        unit.grades().indexOf(entry.getKey()) > 0 ? "size.grade" : "size.skill",
                                        entry.getKey(),
                                        entry.getValue().sentence())))
                .toList();
    }

    public String team(Sizing sizing) {
        return words.say("size.team", sizing.people(), sizing.cycle().weeks());
    }

    /** What is known of smaller teams, and what the answer leaves out; or why there is none. */
    public List<String> remarks(Unit unit, Outcome<Sizing> outcome) {
        if (outcome instanceof Outcome.Impossible<Sizing> impossible) {
            return Stream.concat(
                            Stream.of(words.say("size.none")),
                            new WhyNotWords(words, unit, impossible.why()).reasons().stream())
                    .toList();
        }
        return outcome.proposal()
                .map(sizing -> Stream.of(
                                !sizing.undecided().isEmpty()
                                        ? words.say("size.undecided", sizes(sizing.undecided()))
                                        : sizing.people() == TeamBounds.of(unit).least()
                                                ? words.say("size.atBound")
                                                : words.say("size.proved", sizing.longest()),
                                sizing.rulesLeftOut() == 0 ? "" : words.say("size.leftOut", sizing.rulesLeftOut()))
                        .filter(remark -> !remark.isEmpty())
                        .toList())
                .orElse(List.of(words.say("size.noAnswer")));
    }

    public List<String> budget(Budget budget) {
        return List.of(
                words.say("budget.needed", budget.week(), Budget.WEEKS, budget.year()),
                words.say(
                        "budget.days",
                        Budget.WEEKDAYS,
                        days(budget.leave()),
                        days(budget.rtt()),
                        budget.holidays(),
                        budget.training(),
                        days(budget.days())),
                words.say("budget.given", days(budget.days()), budget.day(), budget.absence(), budget.given()),
                words.say("budget.equivalents", budget.year(), budget.given(), budget.equivalents()));
    }

    private static BigDecimal days(double days) {
        return BigDecimal.valueOf(Math.round(10 * days)).divide(BigDecimal.TEN);
    }

    /** Three or more in a row are given by their ends. */
    private String sizes(List<Integer> sizes) {
        int first = sizes.get(0);
        int last = sizes.get(sizes.size() - 1);
        return sizes.size() > 2 && last - first + 1 == sizes.size()
                ? first + "–" + last
                : words.list(sizes, "list.and");
    }
}
