package org.roulement.cycles;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.engine.Explanation;
import org.roulement.io.text.RuleWords;
import org.roulement.io.text.Words;

/** Why no cycle exists, in sentences that a manager can repeat. */
public final class WhyNotWords {
    private final Words words;
    private final RuleWords rules;
    private final Unit unit;
    private final Explanation why;

    public WhyNotWords(Words words, Unit unit, Explanation why) {
        this.words = words;
        this.unit = unit;
        this.why = why;
        rules = new RuleWords(words, unit);
    }

    /** What leads into the reasons. */
    public String lead() {
        if (!why.sums().isEmpty()) {
            return words.say("why.sums");
        }
        List<Cycle> blank = Lists.without(unit.liveCycles(), Cycle::isDesigned);
        String team = words.list(
                blank.stream()
                        .map(cycle ->
                                words.say("why.team", unit.membersOf(cycle).size(), CycleWords.length(words, cycle)))
                        .toList(),
                "list.and");
        return words.say(
                why.conflict().size() == 1 ? "why.alone" : why.smallest() ? "why.smallest" : "why.conflict", team);
    }

    public List<String> reasons() {
        return Stream.concat(
                        why.sums().stream().map(this::say),
                        why.conflict().stream().map(this::demand))
                .toList();
    }

    public String remediesLead() {
        return words.say(why.remedies().isEmpty() ? "why.noRemedy" : "why.remedies");
    }

    public String remedy(Explanation.Remedy remedy) {
        return say(remedy.what());
    }

    private String demand(Explanation.Demand demand) {
        if (demand instanceof Explanation.Ruled ruled) {
            return rules.sentence(ruled.provision());
        }
        if (demand instanceof Explanation.Pinned pinned) {
            return words.say(
                    "why.pinned", pinned.cycle().pins().size(), pinned.cycle().name());
        }
        Explanation.Needed needed = (Explanation.Needed) demand;
        Need need = needed.need();
        Map<Integer, List<DayOfWeek>> byNumber = needed.days().stream()
                .collect(Collectors.groupingBy(
                        day -> needed.least() ? need.least(day) : need.most(day),
                        LinkedHashMap::new,
                        Collectors.toList()));
        byNumber.remove(needed.least() ? 0 : Need.NO_LIMIT);
        return byNumber.entrySet().stream()
                .map(entry -> words.say(
                        needed.least() ? "why.least" : "why.most",
                        entry.getKey(),
                        need.subject(),
                        days(entry.getValue())))
                .collect(joining(" "));
    }

    private String days(List<DayOfWeek> days) {
        return days.size() == 5 ? words.say("why.weekdays") : words.say("why.onDays", words.list(days, "list.and"));
    }

    private String say(Message message) {
        return words.capitalised(words.say(
                message.key(),
                message.arguments().stream()
                        .map(argument -> argument instanceof Rule rule
                                ? rules.sentence(rule)
                                : argument instanceof Term.Weekdays weekdays ? days(weekdays.days()) : argument)
                        .toArray()));
    }
}
