package org.roulement.setup.team;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.rules.Covers;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.core.work.RestKind;
import org.roulement.core.work.Shift;

/** The needs that a new team could meet, and the cycles that it takes: one for each job, by day and by night. */
public final class FirstCycles {
    /** The share of a team's hours that its first needs take. Leave and training take most of the rest. */
    private static final double USABLE = 0.85;

    private FirstCycles() {}

    /** The jobs that needs are given for; one with no name if the team has no two. */
    public static List<String> jobs(Unit unit) {
        return unit.jobs().size() < 2 ? List.of("") : unit.jobs();
    }

    public static List<Person> people(Unit unit, String job) {
        return Lists.without(
                unit.people(), person -> !job.isEmpty() && !person.job().equals(job));
    }

    public static Need need(String job, Code shift, int weekday, int weekend) {
        return new Need(
                new Need.Subject(shift, null, job.isEmpty() ? null : job),
                IntStream.range(0, 7)
                        .mapToObj(day -> day < 5 ? weekday : weekend)
                        .toList(),
                List.of(),
                List.of(),
                null);
    }

    /** The minutes that some people work in a week. */
    public static double supply(Unit unit, List<Person> people) {
        return people.stream()
                .mapToDouble(person -> person.contract().latest().weeklyMinutes(unit.accounting()))
                .sum();
    }

    /** The minutes that some needs take in a week. */
    public static double demand(Unit unit, List<Need> needs) {
        return needs.stream()
                .mapToDouble(
                        need -> need.min().stream().mapToInt(count -> count).sum()
                                * unit.shift(requireNonNull(need.subject().shift()))
                                        .orElseThrow()
                                        .paid()
                                        .toMinutes())
                .sum();
    }

    /** Whether a job has people who work only nights, and others of whom nothing is said. */
    public static boolean hasUnsaidDayTeam(TeamCells team) {
        return !withDayTeams(team).equals(team.unit());
    }

    /** With those others kept to the days. */
    public static Unit withDayTeams(TeamCells team) {
        Unit unit = team.unit();
        Set<PersonId> others = jobs(unit).stream()
                .map(job -> people(unit, job))
                .filter(people -> team.hasDaysAndNights()
                        && people.stream().anyMatch(person -> team.ofSort(true).equals(person.shifts())))
                .flatMap(List::stream)
                .filter(person -> person.shifts() == null)
                .map(Person::id)
                .collect(Collectors.toSet());
        return unit.withPeople(person -> others.contains(person.id()) ? person.withShifts(team.ofSort(false)) : person);
    }

    private static Collection<List<Person>> teams(Unit unit, String job) {
        return people(unit, job).stream()
                .collect(Collectors.groupingBy(
                        person -> Lists.without(unit.shifts(), shift -> !person.mayWork(shift.code())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    /** Figures to start from, for each shift: as many as the job's people can keep up, with every other weekend off. */
    public static List<Need> likelyNeeds(Unit unit, String job) {
        int[][] total = new int[unit.shifts().size()][2];
        for (List<Person> team : teams(unit, job)) {
            int[][] own = likelyCounts(unit, team);
            IntStream.range(0, total.length)
                    .forEach(shift -> Arrays.setAll(total[shift], days -> total[shift][days] + own[shift][days]));
        }
        return IntStream.range(0, total.length)
                .mapToObj(shift -> need(job, unit.shifts().get(shift).code(), total[shift][0], total[shift][1]))
                .toList();
    }

    /**
     * By shift, on a weekday and at the weekend. Each round adds one where it fits. Weekends skip the third, and nights
     * beside days every other.
     */
    private static int[][] likelyCounts(Unit unit, List<Person> team) {
        List<Shift> shifts = unit.shifts();
        Predicate<Shift> worked = shift -> shift.covers() && team.get(0).mayWork(shift.code());
        boolean hasDays = shifts.stream().anyMatch(worked.and(shift -> !shift.isNight()));
        int[][] counts = new int[shifts.size()][2];
        double minutes = USABLE * supply(unit, team);
        int weekends = team.size() / 2;
        for (int round = 0; round < team.size(); round++) {
            for (int index = 0; index < shifts.size(); index++) {
                Shift shift = shifts.get(index);
                long paid = shift.paid().toMinutes();
                if (!worked.test(shift) || (shift.isNight() && hasDays && round % 2 == 1) || minutes < 5 * paid) {
                    continue;
                }
                counts[index][0]++;
                minutes -= 5 * paid;
                if (weekends > 0 && minutes >= 2 * paid && (round != 2 || shift.isNight())) {
                    counts[index][1]++;
                    weekends--;
                    minutes -= 2 * paid;
                }
            }
        }
        return counts;
    }

    /** Adds a cycle to design for each team that some need asks for. */
    public static Unit added(TeamCells cells) {
        Unit unit = cells.unit();
        // A ward writes its rests on the wall by their code.
        Unit staffed = unit.rests().isEmpty() && !unit.codes().contains(RestKind.WEEKLY)
                ? ShiftEdits.put(
                        unit, null, new RestKind(RestKind.WEEKLY, cells.words().say("shifts.weeklyRest")))
                : unit;
        for (String job : jobs(unit)) {
            Collection<List<Person>> teams = teams(unit, job);
            for (List<Person> team : teams) {
                if (unit.usualNeeds().stream().anyMatch(need -> Covers.canMeet(unit, team.get(0), need))) {
                    String name = Stream.of(
                                    job,
                                    teams.size() > 1 ? cells.shifts(team.get(0).shifts()) : "")
                            .filter(part -> !part.isEmpty())
                            .collect(joining(" · "));
                    staffed = CycleEdits.add(
                            staffed,
                            Cycle.toDesign(
                                    CycleEdits.freeName(
                                            staffed,
                                            name.isEmpty() ? cells.words().say("cycles.defaultName", 1) : name),
                                    CycleEdits.suggestedWeeks(team.size())),
                            team.stream().map(Person::id).toList());
                }
            }
        }
        return staffed;
    }
}
