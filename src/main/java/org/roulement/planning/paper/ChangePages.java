package org.roulement.planning.paper;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.entry.Change;
import org.roulement.core.team.Person;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Columns;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.text.WallWords;

/** What has changed since the period was published, person by person. */
public final class ChangePages {
    private final PrintJob job;
    private final Pages pages;

    public ChangePages(PrintJob job, Pages pages) {
        this.job = job;
        this.pages = pages;
    }

    public void write() {
        Published published = new Published(job.unit(), job.period());
        if (published.version() == 0) {
            throw new BadInput(Message.of("input.notPublished"));
        }
        Planning planning = Planning.of(job.unit(), job.period());
        WallWords said = new WallWords(job.words(), job.unit());
        Map<PersonId, List<Change>> changes =
                published.changes(planning).stream().collect(Collectors.groupingBy(Change::person));
        Columns columns = new Columns(
                pages,
                3,
                9 * job.paper().scale(),
                () -> pages.add(
                        job.unit().name(), job.words().say("print.changesOf", job.period()), said.version(planning)));
        List<Person> concerned = job.people().stream()
                .map(job::person)
                .filter(person -> changes.containsKey(person.id()))
                .toList();
        concerned.forEach(person -> columns.add(
                person.name(),
                Colour.WEEKEND,
                requireNonNull(changes.get(person.id())).stream()
                        .map(said::change)
                        .toList()));
        if (concerned.isEmpty()) {
            columns.add(job.words().say("print.noChange"), Colour.WEEKEND, List.of());
        }
    }
}
