package org.roulement.staffing.team;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.edit.FromDate;
import org.roulement.core.rules.Covers;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;

/**
 * Shares a unit's usual needs out among its jobs. A need for a skill falls to the job that most of its holders do, and
 * a skill that nobody holds is a job of its own. The places that anyone may take fall to the job that has the fewest of
 * its own on that shift.
 */
public final class Jobs {
    private final Unit unit;
    private final List<Person> team;
    private final List<Need> usual;
    private final List<String> neededSkills;
    private final Map<String, List<Person>> people = new LinkedHashMap<>();
    private final Map<String, List<Need>> needs = new LinkedHashMap<>();

    private Jobs(Unit unit, LocalDate today) {
        this.unit = unit;
        team = present(unit, today);
        usual = unit.usualNeeds();
        neededSkills = usual.stream()
                .flatMap(need -> Stream.ofNullable(need.subject().skill()))
                .distinct()
                .toList();
        team.forEach(person ->
                people.computeIfAbsent(jobOf(person), job -> new ArrayList<>()).add(person));
    }

    /** Those that have any work to do. */
    public static List<Job> of(Unit unit, LocalDate today) {
        return new Jobs(unit, today).shared();
    }

    /** Those who will still be there when a change could next begin. */
    public static List<Person> present(Unit unit, LocalDate today) {
        LocalDate soon = FromDate.nextSensible(unit, today);
        return Lists.without(
                unit.people(),
                person -> soon.isAfter(
                        requireNonNullElse(person.contract().dates().to(), soon)));
    }

    /** Needs that name no skill cannot tell jobs apart. Someone with no job goes by their grade, or commonest skill. */
    private String jobOf(Person person) {
        if (neededSkills.isEmpty()) {
            return unit.jobs().size() == 1 ? unit.jobs().get(0) : "";
        }
        return Stream.of(
                        Stream.of(person.job()).filter(job -> !job.isEmpty()),
                        unit.grades().stream().filter(person.skills()::contains),
                        neededSkills.stream()
                                .filter(person.skills()::contains)
                                .sorted(Comparator.comparingLong(skill -> -holders(team, skill))))
                .flatMap(names -> names)
                .findFirst()
                .orElse("");
    }

    private static long holders(List<Person> among, String skill) {
        return among.stream().filter(person -> person.holds(skill, null)).count();
    }

    private String jobOf(String skill) {
        return people.keySet().stream()
                .filter(job -> holders(members(job), skill) > 0)
                .max(Comparator.comparingLong(job -> holders(members(job), skill)))
                .orElse(skill);
    }

    private List<Person> members(String job) {
        return people.getOrDefault(job, List.of());
    }

    private List<Need> needsOf(String job) {
        return needs.computeIfAbsent(job, first -> new ArrayList<>());
    }

    private List<Job> shared() {
        people.keySet().forEach(job -> needs.put(job, new ArrayList<>()));
        for (Need need : usual) {
            String skill = need.subject().skill();
            if (skill != null) {
                needsOf(jobOf(skill)).add(need);
            }
        }
        Map<String, Unit> skilled = new LinkedHashMap<>();
        needs.keySet().forEach(job -> skilled.put(job, new AnonymousUnit(part(job)).team(1, 1)));
        usual.stream().filter(need -> need.subject().skill() == null).forEach(need -> share(need, skilled));
        return needs.keySet().stream()
                .map(job -> new Job(job, members(job), part(job)))
                .filter(job -> job.part().demand().stream()
                        .flatMap(need -> need.min().stream())
                        .anyMatch(least -> least > 0))
                .toList();
    }

    /**
     * One job takes the places that are left. The room that a maximum leaves is shared, so that together they keep it.
     */
    private void share(Need need, Map<String, Unit> skilled) {
        ToIntBiFunction<String, DayOfWeek> own =
                (job, day) -> skilled.containsKey(job) ? counted(skilled.get(job), need.subject(), day) : 0;
        ToIntFunction<String> weekly = job -> Arrays.stream(DayOfWeek.values())
                .mapToInt(day -> own.applyAsInt(job, day))
                .sum();
        String taker = people.keySet().stream()
                .min(Comparator.comparing((String job) ->
                                members(job).stream().noneMatch(person -> Covers.canMeet(unit, person, need)))
                        .thenComparingInt(weekly)
                        .thenComparingInt(job -> -members(job).size()))
                .orElse("");
        List<String> others =
                Lists.without(List.copyOf(skilled.keySet()), job -> job.equals(taker) || weekly.applyAsInt(job) == 0);
        ToIntFunction<DayOfWeek> taken =
                day -> others.stream().mapToInt(job -> own.applyAsInt(job, day)).sum();
        ToIntFunction<DayOfWeek> room = day -> Math.max(
                        0,
                        need.most(day) - Math.max(need.wanted(day), taken.applyAsInt(day) + own.applyAsInt(taker, day)))
                / (others.size() + 1);
        needsOf(taker)
                .add(new Need(
                        need.subject(),
                        Week.of(day -> Math.max(0, need.least(day) - taken.applyAsInt(day))),
                        Week.of(day -> Math.max(0, need.wanted(day) - taken.applyAsInt(day))),
                        most(
                                need,
                                day -> Math.max(
                                        0,
                                        need.most(day) - taken.applyAsInt(day) - others.size() * room.applyAsInt(day))),
                        null));
        if (!need.max().isEmpty()) {
            others.forEach(job -> needsOf(job)
                    .add(new Need(
                            need.subject(),
                            List.of(),
                            List.of(),
                            most(need, day -> own.applyAsInt(job, day) + room.applyAsInt(day)),
                            null)));
        }
    }

    private static List<Integer> most(Need need, ToIntFunction<DayOfWeek> limited) {
        return need.max().isEmpty()
                ? List.of()
                : Week.of(day -> need.most(day) == Need.NO_LIMIT ? Need.NO_LIMIT : limited.applyAsInt(day));
    }

    /** How many of a job's own places count for a need: those on its shift, or on shifts that last through its time. */
    private static int counted(Unit job, Need.Subject subject, DayOfWeek day) {
        TimeSlot time = subject.time();
        int same = 0;
        int through = 0;
        for (Need need : job.demand()) {
            Optional<Shift> shift = Optional.ofNullable(need.subject().shift()).flatMap(job::shift);
            if (need.subject().equals(subject)) {
                same = need.least(day);
            } else if (time != null && shift.isPresent()) {
                Interval wanted = Interval.of(time, 0);
                through += shift.get().times().last().parts().stream()
                                .anyMatch(part -> part.overlap(wanted) == wanted.length())
                        ? need.least(day)
                        : 0;
            }
        }
        return Math.max(same, through);
    }

    private Unit part(String job) {
        return unit.edit()
                .demand(needsOf(job))
                .rules(unit.rules().stream()
                        .map(rule -> bindsAll(rule, job) ? rule.withScope(Scope.EVERYONE) : rule)
                        .filter(rule -> rule.scope().equals(Scope.EVERYONE)
                                || members(job).isEmpty()
                                || members(job).stream().anyMatch(rule::concerns))
                        .toList())
                .build();
    }

    private boolean bindsAll(Rule rule, String job) {
        return members(job).isEmpty()
                ? rule.scope().equals(new Scope(null, job, null, List.of()))
                : rule.scope().who() == null && members(job).stream().allMatch(rule::concerns);
    }
}
