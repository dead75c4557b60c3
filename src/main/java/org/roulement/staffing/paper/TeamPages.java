package org.roulement.staffing.paper;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.CyclePages;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.Printable;
import org.roulement.io.text.Words;
import org.roulement.staffing.team.Job;
import org.roulement.staffing.team.Team;
import org.roulement.staffing.team.TeamChanges;
import org.roulement.staffing.team.TeamWords;

/**
 * The team by job with its arithmetic, then each job's cycle.
 *
 * @param floor what is known of the least team that the rules allow
 */
public record TeamPages(Team team, List<String> floor) implements Printable {
    private static final Mark.Type TEXT = Mark.Type.plain(9.5f);

    @Override
    public String key() {
        return "sizing.paper";
    }

    @Override
    public void layOut(PrintJob job, Pages pages) {
        Words words = job.words();
        TeamWords said = new TeamWords(words);
        Flow flow = new Flow(pages, () -> pages.add(job.unit().name(), words.say(key()), ""));
        BiConsumer<String, List<String>> section = (heading, lines) -> {
            flow.take(10);
            flow.paragraph(heading, Mark.Type.bold(10.5f));
            lines.forEach(line -> flow.paragraph(line, TEXT));
        };
        flow.paragraph(said.headline(team), Mark.Type.bold(13));
        team.parts()
                .forEach(part -> section.accept(
                        said.posts(team, part.posts()),
                        Stream.concat(said.details(part).stream(), said.reasons(part.posts()).stream())
                                .toList()));
        section.accept(
                words.say("sizing.year"), said.year(team.parts().get(0).posts().budget()));
        section.accept(words.say("size.floor"), floor);
        team.parts()
                .forEach(part -> part.cycles()
                        .forEach(cycle -> new CyclePages(
                                        new PrintJob(
                                                words,
                                                shown(part, cycle, words),
                                                job.period(),
                                                List.of(),
                                                job.today(),
                                                job.paper()),
                                        pages)
                                .write()));
    }

    /** One cycle under the name that it would be given, with each nameless person named by their contract. */
    private static Unit shown(Team.Part part, Cycle cycle, Words words) {
        Unit seated = part.seated().orElseThrow();
        String name = TeamChanges.name(part, cycle, words);
        return seated.edit()
                .cycles(List.of(cycle.withName(name)))
                .people(seated.membersOf(cycle).stream()
                        .map(person -> person.withName(words.say("sizing.percent", Job.percent(seated, person)))
                                .withSeat(requireNonNull(person.seat()).withCycle(name)))
                        .toList())
                .build();
    }
}
