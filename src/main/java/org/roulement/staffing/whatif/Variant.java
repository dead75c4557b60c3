package org.roulement.staffing.whatif;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.FromDate;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Shift;
import org.roulement.io.text.NeedWords;
import org.roulement.io.text.RuleWords;
import org.roulement.io.text.Words;
import org.roulement.staffing.team.Job;
import org.roulement.staffing.team.Jobs;
import org.roulement.staffing.team.TeamChanges;

/**
 * The unit as a what-if would make it.
 *
 * @param differences those that it has from today's, in words
 * @param lost those that no longer fit the unit, because what they name has changed or gone
 */
public record Variant(Unit unit, List<String> differences, List<String> lost) {
    private record Difference(String said, UnaryOperator<Unit> edit) {}

    public static Variant of(Unit unit, WhatIf whatIf, LocalDate today, Words words) {
        Unit next = unit;
        List<String> kept = new ArrayList<>();
        List<String> lost = new ArrayList<>();
        for (Difference difference : differences(unit, whatIf, today, words)) {
            try {
                Unit changed = UnitValidator.validated(difference.edit.apply(next));
                if (!changed.equals(next)) {
                    kept.add(difference.said);
                }
                next = changed;
            } catch (BadInput unfit) {
                lost.add(difference.said);
            }
        }
        return new Variant(next, kept, lost);
    }

    private static List<Difference> differences(Unit unit, WhatIf whatIf, LocalDate today, Words words) {
        RuleWords rules = new RuleWords(words, unit);
        List<Difference> all = new ArrayList<>();
        BiConsumer<String, UnaryOperator<Unit>> add = (said, edit) -> all.add(new Difference(said, edit));
        whatIf.shifts()
                .forEach(shift -> add.accept(
                        words.say("whatif.shift", shift.code(), shift.times().last()), next -> withShift(next, shift)));
        whatIf.groups()
                .forEach(group -> add.accept(
                        words.say("whatif.group", group.name(), group.shifts()),
                        next -> ShiftEdits.putGroup(
                                next,
                                next.groups().stream()
                                        .filter(old -> old.name().equals(group.name()))
                                        .findFirst()
                                        .orElse(null),
                                group)));
        whatIf.removedNeeds()
                .forEach(subject -> add.accept(
                        words.say("whatif.noNeed", subject),
                        next -> next.edit()
                                .demand(Lists.without(
                                        next.demand(),
                                        need -> need.dates() == null
                                                && need.subject().equals(subject)))
                                .build()));
        whatIf.needs()
                .forEach(need -> add.accept(
                        words.say(
                                "whatif.need",
                                need.subject(),
                                Arrays.stream(DayOfWeek.values())
                                        .map(day -> NeedWords.brief(need.least(day), need.wanted(day), need.most(day)))
                                        .toList()),
                        next -> ShiftEdits.putNeed(next, null, need)));
        whatIf.removedRules()
                .forEach(rule -> add.accept(
                        words.say("whatif.noRule", sentence(rules, rule, words)), next -> withoutRule(next, rule)));
        whatIf.rules()
                .forEach(rule -> add.accept(
                        sentence(rules, rule, words),
                        next -> next.rules().contains(rule)
                                ? next
                                : next.edit()
                                        .rules(Lists.plus(next.rules(), rule))
                                        .build()));
        Optional.ofNullable(whatIf.law())
                .ifPresent(law -> add.accept(
                        words.say("whatif.law"),
                        next -> next.edit()
                                .law(law.pack())
                                .lawValues(law.values())
                                .build()));
        Optional.ofNullable(whatIf.fridayNightInWeekend())
                .ifPresent(counts -> add.accept(
                        words.say(counts ? "whatif.friday" : "whatif.noFriday"),
                        next -> next.edit().fridayNightInWeekend(counts).build()));
        whatIf.removedShifts()
                .forEach(code -> add.accept(
                        words.say("whatif.noShift", code),
                        next -> next.shift(code)
                                .map(shift -> ShiftEdits.remove(next, shift))
                                .orElse(next)));
        whatIf.team().forEach(post -> add.accept(said(unit, post, words), next -> withPost(next, post, today, words)));
        return all;
    }

    /** A rule from a file may lack a slot, and then has no sentence. */
    private static String sentence(RuleWords rules, Rule rule, Words words) {
        return Catalogue.kindOf(rule).slots().stream().allMatch(slot -> !slot.required() || slot.isFilled(rule))
                ? rules.sentence(rule) + (rule.enabled() ? "" : " (" + words.say("rules.off") + ")")
                : rule.kind();
    }

    public static String said(Unit unit, WhatIf.Post post, Words words) {
        PersonId person = post.person();
        if (person == null) {
            return post.job().isEmpty()
                    ? words.say("whatif.newPost", post.percent())
                    : words.say("whatif.newJobPost", post.job(), post.percent());
        }
        return post.percent() == 0
                ? words.say("whatif.leaves", unit.nameOf(person))
                : words.say("whatif.contract", unit.nameOf(person), post.percent());
    }

    /** A shift keeps the times that it had before its latest. */
    private static Unit withShift(Unit unit, Shift shift) {
        return unit.shift(shift.code())
                .map(old -> ShiftEdits.replace(
                        unit,
                        old,
                        shift.withTimes(old.times().withLast(shift.times().last()))))
                .orElseGet(() -> ShiftEdits.add(unit, shift));
    }

    private static Unit withoutRule(Unit unit, Rule rule) {
        if (!unit.rules().contains(rule)) {
            throw new BadInput(Message.of("whatif.gone"));
        }
        return unit.edit().rules(Lists.without(unit.rules(), rule::equals)).build();
    }

    private static Unit withPost(Unit unit, WhatIf.Post post, LocalDate today, Words words) {
        PersonId id = post.person();
        if (id == null) {
            Job job = Jobs.of(unit, today).stream()
                    .filter(each -> each.name().equals(post.job()))
                    .findFirst()
                    .orElse(new Job(
                            post.job(), List.of(), unit.edit().demand(List.of()).build()));
            return unit.edit()
                    .people(Lists.plus(
                            unit.people(),
                            TeamChanges.vacancy(
                                    unit.newIds().findFirst().orElseThrow(),
                                    unit.people(),
                                    words,
                                    job,
                                    post.percent())))
                    .build();
        }
        Person person = Jobs.present(unit, today).stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInput(Message.of("whatif.gone")));
        return post.percent() == 0
                ? TeamEdits.leave(unit, id, FromDate.nextSensible(unit, today).minusDays(1))
                : TeamEdits.replace(unit, TeamChanges.at(person, post.percent()));
    }
}
