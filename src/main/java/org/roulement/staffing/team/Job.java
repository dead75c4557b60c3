package org.roulement.staffing.team;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.rules.Covers;
import org.roulement.core.team.Person;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;

/**
 * Those who do one job, and the needs that fall to them.
 *
 * @param name empty for a team that is not told apart by job, or for those who have none
 * @param people those who do it today
 * @param part the unit with only this job's needs, and with the rules that bind all of it as rules for everyone
 */
public record Job(String name, List<Person> people, Unit part) {
    /** Those that its needs ask for. */
    public List<String> skills() {
        return part.demand().stream()
                .flatMap(need -> Stream.ofNullable(need.subject().skill()))
                .distinct()
                .toList();
    }

    /** The skill that the most of its places ask for; empty if none asks for any. */
    public String mainSkill() {
        return skills().stream()
                .max(Comparator.comparingInt(skill -> part.demand().stream()
                        .filter(need -> skill.equals(need.subject().skill()))
                        .flatMap(need -> need.min().stream())
                        .mapToInt(people -> people)
                        .sum()))
                .orElse("");
    }

    /** The shifts that its needs call for. */
    List<Code> shifts() {
        return part.demand().stream()
                .filter(need -> Arrays.stream(DayOfWeek.values()).anyMatch(day -> need.most(day) > 0))
                .flatMap(need -> Covers.shiftsOf(part, need.subject()).stream())
                .distinct()
                .toList();
    }

    /** Each person's share of full time, in per cent. */
    public List<Integer> contracts() {
        return people.stream().map(person -> percent(part, person)).toList();
    }

    public static int percent(Unit unit, Person person) {
        double share = person.contract().latest().weeklyMinutes(unit.accounting())
                / WorkingTime.FULL.weeklyMinutes(unit.accounting());
        return (int) Math.max(1, Math.min(100, Math.round(100 * share)));
    }
}
