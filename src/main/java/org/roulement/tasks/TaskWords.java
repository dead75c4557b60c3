package org.roulement.tasks;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.rules.Source;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.FindingWords;
import org.roulement.io.text.Words;
import org.roulement.tasks.check.Fault;
import org.roulement.tasks.check.Obstacle;
import org.roulement.tasks.check.TaskReport;
import org.roulement.tasks.search.Crew;
import org.roulement.tasks.search.TaskProposal;

/** Tasks and their plans, in sentences. */
public final class TaskWords {
    private final Words words;
    private final Unit unit;

    public TaskWords(Words words, Unit unit) {
        this.words = words;
        this.unit = unit;
    }

    /** Its name, and what it belongs to. */
    public static String title(Task task) {
        String context = task.series() != null ? task.series() : task.project();
        return context == null ? task.name() : task.name() + " (" + context + ")";
    }

    public String when(Span span) {
        return words.capitalised(words.dates().brief(span.start().toLocalDate())) + " " + span.time();
    }

    public String task(Task task) {
        return when(task.span()) + " · " + title(task)
                + (task.kind().skills().isEmpty()
                        ? ""
                        : " · " + String.join(" + ", task.kind().skills()));
    }

    /** The open tasks and the spread, then whatever else there is to say. */
    public String figures(TaskReport report) {
        boolean minded = unit.people().stream()
                .anyMatch(person -> TaskBook.of(unit).termsOf(person.id()).isOn(TaskTerm.LATE));
        return words.say("tasks.figures", report.open().size(), report.spread())
                + Arrays.stream(TaskReport.Figure.values())
                        .filter(figure -> report.count(figure) > 0
                                && figure != TaskReport.Figure.DAYS
                                && (minded || figure != TaskReport.Figure.TIGHT))
                        .map(figure -> " · " + words.say("taskCount." + figure, report.count(figure)))
                        .collect(Collectors.joining());
    }

    /** A rule or an article is named. */
    public String obstacle(Obstacle obstacle) {
        Source source = obstacle.source();
        String rule = source == null
                ? ""
                : source instanceof Source.Law law
                        ? words.say("law." + law.article().id())
                        : FindingWords.why(words, unit, source).replaceFirst("\\.$", "");
        return rule.isEmpty() ? words.say("fault." + obstacle.fault()) : words.say("tasks.byRule", rule);
    }

    public String ending(TaskProposal proposal) {
        int open = proposal.report().open().size();
        return words.say("tasks.changed", proposal.changed().size()) + " "
                + (open == 0
                        ? words.say("tasks.complete")
                        : open == proposal.leastOpen()
                                ? words.say("tasks.fewestOpen")
                                : proposal.leastOpen() == 0
                                        ? words.say("tasks.maybeFewer")
                                        : words.say("tasks.leastOpen", proposal.leastOpen()));
    }

    /** Who could take it, or else what keeps each person from it. */
    public String why(TaskReport.Open open) {
        Map<Obstacle, List<PersonId>> people = IntStream.range(
                        0, open.obstacles().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        open.obstacles()::get,
                        LinkedHashMap::new,
                        Collectors.mapping(rank -> unit.people().get(rank).id(), Collectors.toList())));
        List<PersonId> able = people.getOrDefault(new Obstacle(Fault.NONE, null), List.of());
        if (!able.isEmpty() || people.isEmpty()) {
            return people.isEmpty()
                    ? words.say("tasks.noPeople")
                    : words.say("tasks.couldTake", FindingWords.names(words, unit, able));
        }
        return words.say(
                "tasks.nobody",
                people.entrySet().stream()
                        .sorted(Comparator.comparingInt(
                                entry -> -entry.getValue().size()))
                        .map(entry -> obstacle(entry.getKey()) + " ("
                                + (entry.getValue().size() == 1
                                        ? unit.nameOf(entry.getValue().get(0))
                                        : entry.getValue().size())
                                + ")")
                        .toList());
    }

    public String crew(Crew crew) {
        return words.say(
                "tasks.crew",
                crew.people().size(),
                crew.bound(),
                crew.people().stream().map(unit::nameOf).toList());
    }

    /** A line for each day of each agency worker: from when to when, and with which skills. */
    public List<String> bookings(Crew agency) {
        List<String> lines = new ArrayList<>();
        for (PersonId person : agency.people()) {
            TaskBook.of(agency.unit()).tasks().stream()
                    .filter(task -> person.equals(task.person()))
                    .collect(Collectors.groupingBy(task -> task.span().workingDay(), TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(tasks -> lines.add(agency.unit().nameOf(person) + " · " + booking(tasks)));
        }
        return lines;
    }

    private String booking(List<Task> tasks) {
        List<String> skills = tasks.stream()
                .flatMap(task -> task.kind().skills().stream())
                .distinct()
                .sorted()
                .toList();
        LocalDateTime first = tasks.stream()
                .map(task -> task.span().start())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        LocalDateTime last = tasks.stream()
                .map(task -> task.span().end())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return words.dates().brief(first.toLocalDate()) + " " + new TimeSlot(first.toLocalTime(), last.toLocalTime())
                + " · " + (skills.isEmpty() ? words.say("tasks.anySkill") : words.text(skills));
    }
}
