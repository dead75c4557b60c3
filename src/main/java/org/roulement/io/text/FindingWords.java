package org.roulement.io.text;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.LawPack;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/**
 * A finding in words.
 *
 * @param where who and when
 * @param what how much, and what the limit is
 * @param why the article or the rule behind it; empty when the sentence says it all
 */
public record FindingWords(String where, String what, String why) {
    private static final int NAMES_SHOWN = 4;

    public static FindingWords of(Words words, Unit unit, Finding finding) {
        return new FindingWords(
                words.capitalised(where(words, unit, finding)),
                words.capitalised(what(words, unit, finding)),
                why(words, unit, finding.source()));
    }

    private static String where(Words words, Unit unit, Finding finding) {
        String when = when(words, unit, finding.spot());
        return finding.people().isEmpty() ? when : names(words, unit, finding.people()) + " · " + when;
    }

    /** A few names, then how many others. */
    public static String names(Words words, Unit unit, List<PersonId> people) {
        if (people.size() <= NAMES_SHOWN) {
            return words.list(people.stream().map(unit::nameOf).toList(), "list.and");
        }
        return words.say(
                "list.andOthers",
                people.stream().limit(NAMES_SHOWN - 1).map(unit::nameOf).toList(),
                people.size() - NAMES_SHOWN + 1);
    }

    private static String when(Words words, Unit unit, Spot spot) {
        if (spot instanceof Spot.OnDates on) {
            return words.dates().brief(on.dates());
        }
        if (spot instanceof Spot.OnWeekday on) {
            return words.dates().weekday(on.day());
        }
        Spot.OnCycle on = (Spot.OnCycle) spot;
        Cycle cycle = unit.cycle(on.cycle()).orElseThrow();
        int length = cycle.length();
        int last = (on.first() + on.length() - 1) % length;
        if (!cycle.isWeekly()) {
            return on.length() >= length
                    ? words.say("spot.wholeCycle")
                    : on.length() == 1
                            ? words.say("spot.nthDay", last + 1)
                            : words.say("spot.nthDays", on.first() + 1, last + 1);
        }
        int firstWeek = on.first() / 7 + 1;
        String firstDay = words.dates().shortWeekday(DayOfWeek.MONDAY.plus(on.first()));
        String lastDay = words.dates().shortWeekday(DayOfWeek.MONDAY.plus(last));
        if (on.length() >= length && length > 7) {
            return words.say("spot.wholeCycle");
        }
        if (on.first() % 7 == 0 && on.length() % 7 == 0) {
            return on.length() == 7
                    ? words.say("spot.week", firstWeek)
                    : words.say("spot.weeks", firstWeek, last / 7 + 1);
        }
        if (on.first() % 7 + on.length() <= 7) {
            return words.say("spot.day", firstWeek, on.length() == 1 ? firstDay : firstDay + " – " + lastDay);
        }
        return words.say("spot.day", firstWeek, firstDay) + " – " + words.say("spot.day", last / 7 + 1, lastDay);
    }

    private static String what(Words words, Unit unit, Finding finding) {
        Breach breach = finding.breach();
        IntFunction<Object> measured = amount -> switch (breach.measure()) {
            case MINUTES -> Duration.ofMinutes(amount);
            case NUMBER -> amount;
            case CLOCK -> LocalTime.MIDNIGHT.plusMinutes(amount);
            case TENTHS -> BigDecimal.valueOf(amount, 1).stripTrailingZeros();
        };

        String codes = finding.source() instanceof Source.Demand demand
                ? demand.need().subject().toString()
                : breach.codes().stream()
                        .map(code -> code.isRest()
                                ? words.say("code.off")
                                : code.value().equals(Term.Codes.WORK) ? words.say("code.work") : code.value())
                        .collect(joining(" → "));
        return words.say(
                key(unit, finding),
                measured.apply(breach.amount()),
                measured.apply(breach.limit()),
                codes,
                breach.length());
    }

    /** What a finding has in common with those like it: its article, its rule, its need, or else its fault. */
    public static String kind(Words words, Unit unit, Finding finding) {
        if (finding.source() instanceof Source.Demand demand) {
            return words.say(
                    "alike."
                            + (finding.severity() == Severity.NOTICE
                                    ? "leftToOthers"
                                    : finding.breach().what()),
                    demand.need().subject());
        }
        if (finding.source() instanceof Source.Team) {
            String key = "alike." + key(unit, finding).substring("finding.".length());
            return words.say(words.keys().contains(key) ? key : "alike.team");
        }
        return finding.source() instanceof Source.Law law
                ? words.say("law." + law.article().id())
                : why(words, unit, finding.source());
    }

    /** The article or the rule that a demand comes from. */
    public static String why(Words words, Unit unit, Source source) {
        if (source instanceof Source.Law law) {
            return words.say("law." + law.article().id()) + " (" + law.article().basis()
                    + (law.article().isChanged() ? ", " + words.say("sentence.amended") : "") + ")";
        }
        return source instanceof Source.Own own ? new RuleWords(words, unit).sentence(own.rule()) : "";
    }

    /** The same breach reads otherwise for a time of day, for on-call, and for a contract's day off. */
    private static String key(Unit unit, Finding finding) {
        String what = finding.breach().what();
        if (finding.source() instanceof Source.Demand demand) {
            if (finding.severity() == Severity.NOTICE) {
                return "finding.leftToOthers";
            }
            if (unit.isOnCall(demand.need())) {
                return switch (what) {
                    case "coverShort" -> "finding.coverShort.onCall";
                    case "coverExcess" -> "finding.coverExcess.onCall";
                    default -> "finding.coverBelowTarget.onCall";
                };
            }
            return "finding." + what + (demand.need().subject().time() == null ? "" : ".atTime");
        }
        boolean dayOff = what.equals("unwanted")
                && finding.source() instanceof Source.Team
                && finding.spot() instanceof Spot.OnDates;
        return dayOff ? "finding.onDayOff" : "finding." + what;
    }

    /** Which articles of its law a unit does not apply, if any. */
    public static Optional<String> switchedOff(Words words, Unit unit) {
        List<String> names = LawPack.switchedOff(unit).stream()
                .map(article -> words.say("law." + article.id()))
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(words.say("rules.articlesOff", names));
    }
}
