package org.roulement.staffing.team;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.WhyNotWords;
import org.roulement.engine.Outcome;
import org.roulement.io.text.RuleWords;
import org.roulement.io.text.Words;

/** Teams, their sums and their budgets, in sentences. */
public final class TeamWords {
    private final Words words;

    public TeamWords(Words words) {
        this.words = words;
    }

    public String headline(Team team) {
        return words.say("size.working", team.people(), Posts.equivalents(team.contracts()));
    }

    public String name(Team team, Posts posts) {
        return !posts.job().name().isEmpty()
                ? posts.job().name()
                : words.say(team.parts().size() > 1 ? "size.others" : "size.everyone");
    }

    /** Such as "9 full-time, 4 at 80 %". */
    public String contracts(List<Integer> contracts) {
        return contracts.stream()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(percent -> percent == 100
                        ? words.say("size.fullTime", Collections.frequency(contracts, percent))
                        : words.say("size.partTime", Collections.frequency(contracts, percent), percent))
                .collect(joining(", "));
    }

    public String posts(Team team, Posts posts) {
        return words.say(
                "size.posts",
                name(team, posts),
                posts.people(),
                contracts(posts.contracts()),
                Posts.equivalents(posts.contracts()));
    }

    /** How a job stands today, then what its cycle is like or why it has none. */
    public List<String> details(Team.Part part) {
        Posts posts = part.posts();
        List<String> said = new ArrayList<>();

        List<Integer> today = posts.job().contracts();
        if (!today.isEmpty()) {
            said.add(words.say("size.against", today.size(), contracts(today), Posts.equivalents(today)));
        }
        part.cycles()
                .forEach(cycle -> said.add(words.say(
                        "size.cycle",
                        contracts(part.contractsOn(cycle)),
                        cycle.weeks(),
                        figures(part.seated().orElseThrow(), cycle))));
        if (!part.unplanned().isZero()) {
            said.add(words.say("size.unused", part.unplanned()));
        }
        said.addAll(remarks(part));
        return said;
    }

    private String figures(Unit seated, Cycle cycle) {
        CycleFigures figures = CycleFigures.of(seated, cycle);
        return words.say("sizing.figures", figures.averageWeek(), figures.weekendsOff(), cycle.weeks());
    }

    /** What the figures of a job leave unsaid. */
    public List<String> remarks(Team.Part part) {
        Posts posts = part.posts();
        List<String> said = new ArrayList<>();
        part.seated().ifPresent(seated -> {
            int beside = posts.people() - seated.people().size();
            if (beside > 0) {
                said.add(words.say("size.beside", beside));
            }
        });
        if (part.cycle() != null && part.seated().isEmpty()) {
            said.add(words.say(part.cycle() instanceof Outcome.Impossible ? "size.noCycle" : "size.noCycleYet"));
        }
        long leftOut = new AnonymousUnit(posts.job().part()).rulesLeftOut();
        if (leftOut > 0) {
            said.add(words.say("size.leftOut", leftOut));
        }
        return said;
    }

    /** The arithmetic behind a job's posts. */
    public List<String> reasons(Posts posts) {
        Budget budget = posts.budget();
        List<String> said = new ArrayList<>(List.of(
                words.say("budget.needed", budget.week(), Budget.WEEKS, budget.year()),
                words.say("budget.equivalents", budget.year(), budget.given(), budget.equivalents()) + " "
                        + words.say("budget.people", posts.forHours())));
        posts.bounds()
                .highest()
                .ifPresent(bound -> said.add(sentence(posts.job().part(), bound) + " "
                        + words.say("budget.away", posts.exactFloor(), budget.presence(), posts.forSums())));
        posts.bounds().bySkill().entrySet().stream()
                .filter(skill -> skill.getValue().people() < posts.bounds().least()
                        && posts.job().skills().size() > 1)
                .forEach(skill -> said.add(skill(posts.job().part(), skill.getKey(), skill.getValue())));
        if (Posts.equivalents(posts.contracts()).subtract(budget.equivalents()).compareTo(BigDecimal.ONE) > 0
                && posts.forSums() > posts.forHours()) {
            said.add(words.say("budget.heads"));
        }
        if (posts.people() > Math.max(posts.forHours(), posts.forSums())) {
            said.add(words.say("budget.forCycle", posts.people()));
        }
        return said;
    }

    /** What a full-timer gives in a year. */
    public List<String> year(Budget budget) {
        return List.of(
                words.say(
                        "budget.days",
                        Budget.WEEKDAYS,
                        days(budget.leave()),
                        days(budget.rtt()),
                        budget.holidays(),
                        budget.training(),
                        days(budget.days())),
                words.say(
                        "budget.given",
                        days(budget.days()),
                        budget.day(),
                        budget.absence(),
                        budget.given(),
                        budget.presence()));
    }

    private static BigDecimal days(double days) {
        return BigDecimal.valueOf(Math.round(10 * days)).divide(BigDecimal.TEN);
    }

    public List<String> bounds(Unit unit, TeamBounds bounds) {
        return Stream.concat(
                        bounds.whole().stream().map(bound -> sentence(unit, bound)),
                        bounds.bySkill().entrySet().stream()
                                .map(entry -> skill(unit, entry.getKey(), entry.getValue())))
                .toList();
    }

    private String skill(Unit unit, String skill, TeamBounds.Bound bound) {
        return words.say(unit.grades().indexOf(skill) > 0 ? "size.grade" : "size.skill", skill, sentence(unit, bound));
    }

    private String sentence(Unit unit, TeamBounds.Bound bound) {
        Rule rule = bound.rule();
        return (rule == null ? "" : new RuleWords(words, unit).sentence(rule) + " ") + words.text(bound.sentence());
    }

    public String smallest(Sizing sizing) {
        return words.say("size.team", sizing.people(), sizing.cycle().weeks()) + " "
                + figures(sizing.unit(), sizing.cycle());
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

    /** Three or more in a row are given by their ends. */
    private String sizes(List<Integer> sizes) {
        int first = sizes.get(0);
        int last = sizes.get(sizes.size() - 1);
        return sizes.size() > 2 && last - first + 1 == sizes.size()
                ? first + "–" + last
                : words.list(sizes, "list.and");
    }
}
