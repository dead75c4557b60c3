package org.roulement.planning.advice;

import java.time.DayOfWeek;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.roulement.core.base.Code;
import org.roulement.core.entry.Change;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.FindingWords;
import org.roulement.io.text.Words;

/** Changes, their reasons, gaps and replacements, in words. */
public final class AdviceWords {
    private static final int RULES_NAMED = 2;

    private final Words words;
    private final Unit unit;

    public AdviceWords(Words words, Unit unit) {
        this.words = words;
        this.unit = unit;
    }

    /** "Mon 12 Jul · Besson: rest → M". */
    public String change(Change change) {
        return words.say(
                "advice.change",
                words.dates().brief(change.date()),
                unit.nameOf(change.person()),
                code(change.from()),
                code(change.to()));
    }

    private String code(Code code) {
        if (code.equals(CellCode.AS_PLANNED)) {
            return words.say("days.blank");
        }
        return CodeWords.joined(unit, code, part -> part.isRest() ? words.say("code.off") : part.value());
    }

    /** "covers M for Amrani, on leave". */
    public String why(Reasons reasons, Change change) {
        return reason(reasons.of(change))
                + (reasons.stretches(change)
                        ? words.say(unit.isRest(change.to()) ? "advice.longerRest" : "advice.longerWork")
                        : "");
    }

    private String reason(Reason reason) {
        if (reason instanceof Reason.Replaces it) {
            Code theirs = it.theirCode();
            return words.say(
                    theirs.equals(unit.annualLeave())
                            ? "advice.forLeave"
                            : unit.absenceKind(theirs).isPresent()
                                    ? "advice.forAbsent"
                                    : unit.isRest(theirs) ? "advice.forResting" : "advice.forMoved",
                    it.place(),
                    unit.nameOf(it.colleague()),
                    theirs);
        }
        if (reason instanceof Reason.Fills it) {
            return words.say("advice.fills", it.place());
        }
        if (reason instanceof Reason.TooMany it) {
            return words.say(it.holiday() ? "advice.holiday" : "advice.tooMany", it.place());
        }
        if (reason instanceof Reason.Keeps it) {
            return words.say(it.binding() ? "advice.keeps" : "advice.grants", rule(it.source()));
        }
        return words.say("reason." + reason);
    }

    private String rule(Source source) {
        return source instanceof Source.Team
                ? words.say("advice.ownTerms")
                : words.say(
                        "advice.quoted",
                        source instanceof Source.Law law
                                ? words.say("law." + law.article().id())
                                : FindingWords.why(words, unit, source).replaceAll("\\.$", ""));
    }

    /** "Mon 12 Jul · M: 1 missing". */
    public String gap(Gap gap) {
        return words.capitalised(words.say("advice.gap", words.dates().brief(gap.date()), gap.place(), gap.missing()));
    }

    /** What the qualified people are doing instead. */
    public String why(Gap gap) {
        if (gap.qualified() == 0) {
            return words.say("advice.nobody");
        }
        List<String> parts = new ArrayList<>();
        boolean onCall = gap.length().isZero();
        if (gap.away() > 0) {
            parts.add(words.say("advice.away", gap.away()));
        }
        if (gap.working() > 0) {
            parts.add(words.say(onCall ? "days.cannotWait" : "advice.working", gap.working()));
        }
        Map<String, Long> rules =
                gap.barred().stream().collect(Collectors.groupingBy(this::rule, TreeMap::new, Collectors.counting()));
        List<Map.Entry<String, Long>> commonest = rules.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(RULES_NAMED)
                .toList();
        commonest.forEach(rule -> parts.add(words.say("advice.barred", rule.getValue(), rule.getKey())));
        long others = gap.barred().size()
                - commonest.stream().mapToLong(Map.Entry::getValue).sum();
        if (others > 0) {
            parts.add(words.say("advice.barredOtherwise", others));
        }
        if (gap.free() > 0) {
            parts.add(words.say(onCall ? "days.canWait" : "advice.free", gap.free()));
        }
        return words.say("advice.ofQualified", gap.qualified(), parts);
    }

    public String week(Gaps.Booking booking) {
        return words.say(
                "advice.week",
                booking.monday().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR),
                words.dates().brief(booking.monday()));
    }

    public String skill(Gaps.Booking booking) {
        return booking.skill() == null ? words.say("advice.anySkill") : booking.skill();
    }

    /** "Mon 12 Jul · M Morning (nurse)". */
    public String vacancy(Vacancy vacancy) {
        return words.capitalised(words.dates().brief(vacancy.date())) + " · " + vacancy.shift() + " "
                + CodeWords.name(words, unit, vacancy.shift())
                + (vacancy.skill() == null ? "" : " (" + vacancy.skill() + ")");
    }

    /** What kind of way it is, and what it costs the colleague. */
    public String option(Replacements.Option option) {
        Change first = option.changes().get(0);
        boolean works = unit.shift(first.from()).isPresent();
        if (OnCallAdvice.given(unit, first).isPresent()) {
            return words.say(works ? "days.waitsAtWork" : "days.waitsAtRest", option.changesSoFar());
        }
        String harm = works
                ? "advice.otherShift"
                : first.from().equals(CellCode.AS_PLANNED)
                        ? "days.blankDay"
                        : first.date().getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0
                                ? "advice.weekendDay"
                                : "advice.restDay";
        return words.say(
                option.people() > 1 ? "advice.chain" : option.changes().size() > 1 ? "advice.swap" : "advice.direct",
                words.say(harm),
                option.changesSoFar());
    }

    public String refusal(Replacements.Refusal refusal) {
        Finding finding = refusal.finding();
        if (finding == null) {
            return words.say("obstacle." + refusal.obstacle());
        }
        FindingWords said = FindingWords.of(words, unit, finding);
        return words.say("obstacle.RULE", said.what(), said.why().isEmpty() ? "" : "(" + rule(finding.source()) + ")")
                .strip();
    }
}
