package org.roulement.leave;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.entry.Campaign;
import org.roulement.core.team.Person;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.text.Words;

/** A campaign's paper, to be cut up: a form for each person's wishes, and a slip with what was decided. */
final class CampaignPages {

    private static final float PADDING = 12;
    private static final List<Float> SIZES = List.of(10f, 9f, 8f, 7f, 6f);

    /** A paragraph. */
    private record Line(String text, boolean strong) {}

    private final PrintJob job;
    private final Pages pages;
    private final Words words;
    private final CampaignWords said;
    private final Campaign terms;

    /** It is about the campaign that the job's days touch, or else about those days. */
    CampaignPages(PrintJob job, Pages pages) {
        this.job = job;
        this.pages = pages;
        words = job.words();
        said = new CampaignWords(words, job.unit());
        terms = Campaigns.touching(job.unit(), job.period())
                .orElseGet(() -> Campaigns.termsOf(job.unit(), job.period()));
    }

    void slips() {
        List<Person> people =
                people(person -> !said.granted(person.id(), terms.period()).isEmpty()
                        || !said.refused(person.id(), terms.period()).isEmpty());
        if (people.isEmpty()) {
            throw new BadInput(Message.of("slip.none", terms.period()));
        }
        cards(
                "document.SLIPS",
                people,
                3,
                person -> Stream.concat(
                                said.granted(person.id(), terms.period()).stream()
                                        .map(text -> new Line(text, true)),
                                said.refusals(person.id(), terms.period()).stream()
                                        .map(text -> new Line(text, false)))
                        .toList());
    }

    void forms() {
        cards(
                "document.WISHES",
                people(person -> true),
                2,
                person -> Stream.of(
                                Stream.of(new Line(
                                        String.join(" ", Lists.plus(said.terms(terms), words.say("wishes.ask"))),
                                        false)),
                                IntStream.rangeClosed(1, Wish.USUAL_CHOICES)
                                        .boxed()
                                        .flatMap(rank -> Stream.of(
                                                new Line("", false),
                                                new Line(words.say("wishes.blank", said.choice(rank)), true))),
                                Stream.of(new Line("", false), new Line(words.say("wishes.signed"), false)))
                        .flatMap(lines -> lines)
                        .toList());
    }

    private List<Person> people(Predicate<Person> which) {
        return job.employedIn(terms.period()).stream()
                .map(job::person)
                .filter(which)
                .toList();
    }

    /** Two across, and so many down. */
    private void cards(String title, List<Person> people, int down, Function<Person, List<Line>> content) {
        float width = pages.area.width() / 2;
        float height = pages.area.height() / down;
        List<Mark> marks = new ArrayList<>();
        for (int index = 0; index < people.size(); index++) {
            int place = index % (2 * down);
            int row = place / 2;
            marks = place == 0 ? page(title) : marks;
            Mark.Box box =
                    new Mark.Box(pages.area.x() + (place % 2) * width, pages.area.y() + row * height, width, height);
            marks.addAll(Mark.frame(box, Colour.RULE, 0.4f));
            card(marks, box.inset(PADDING), people.get(index), content.apply(people.get(index)));
        }
    }

    private List<Mark> page(String title) {
        return pages.add(job.unit().name(), words.say(title), "");
    }

    private void card(List<Mark> marks, Mark.Box box, Person person, List<Line> paragraphs) {
        float scale = job.paper().scale();
        marks.add(Mark.left(box.strip(0, 15 * scale), person.name(), Mark.Type.bold(12 * scale)));
        marks.add(Mark.left(
                box.strip(15 * scale, 12 * scale),
                words.say("slip.head", job.unit().name(), terms.period()),
                Mark.Type.faint(8 * scale)));
        float top = 32 * scale;
        float size = scale
                * SIZES.stream()
                        .filter(tried ->
                                top + lines(paragraphs, scale * tried, box).size() * 1.3f * scale * tried
                                        <= box.height())
                        .findFirst()
                        .orElse(Collections.min(SIZES));
        List<Line> lines = lines(paragraphs, size, box);
        float step = Math.min(1.45f * size, (box.height() - top) / lines.size());
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            marks.add(Mark.left(
                    box.strip(top + index * step, step),
                    line.text(),
                    new Mark.Type(Math.min(size, step), line.strong(), Colour.INK)));
        }
    }

    private List<Line> lines(List<Line> paragraphs, float size, Mark.Box box) {
        return paragraphs.stream()
                .flatMap(paragraph -> pages
                        .typeface
                        .wrapped(paragraph.text(), new Mark.Type(size, paragraph.strong(), Colour.INK), box.width())
                        .stream()
                        .map(text -> new Line(text, paragraph.strong())))
                .toList();
    }
}
