package org.roulement.planning.paper;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.roulement.core.base.Limits;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.Words;

/** The part of the staff's page that writes a request. Its script takes every word from these fields. */
final class RequestFields {
    private final PrintJob job;
    private final Words words;
    private final Unit unit;
    private final Html html;

    RequestFields(PrintJob job, Html html) {
        this.job = job;
        this.html = html;
        words = job.words();
        unit = job.unit();
    }

    void write() {
        html.open(
                        "section",
                        "id",
                        "request",
                        "class",
                        "scripted",
                        "data-unit",
                        unit.name(),
                        "data-weekdays",
                        Arrays.stream(DayOfWeek.values())
                                .map(words.dates()::shortWeekday)
                                .collect(joining(",")),
                        "data-line",
                        words.say("line.form", "%L", "%V"),
                        "data-name",
                        words.say("line.name"),
                        "data-else",
                        words.say("line.else"),
                        "data-with",
                        words.say("line.with"),
                        "data-end",
                        words.say("line.end"),
                        "data-reversed",
                        words.say("page.reversed"),
                        "data-incomplete",
                        words.capitalised(words.say("wishes.oneDate")) + ".",
                        "data-copied",
                        words.say("page.copied"))
                .element("h2", words.say("page.ask"));
        unit.campaigns().stream()
                .filter(campaign -> campaign.period().first().isAfter(job.today()))
                .forEach(campaign -> html.element("p", words.say("page.campaign", campaign.period()), "class", "note"));
        form("line.leave", "leave", "page.leave", () -> {
            period("page.first", true);
            period("page.second", false);
            period("page.third", false);
        });
        form("line.wish", "wish", "page.wish", () -> {
            date("page.day", true);
            select(
                    "page.wanted",
                    Stream.concat(
                            Stream.of(Map.entry(words.say("line.rest"), words.capitalised(words.say("line.rest")))),
                            unit.shifts().stream()
                                    .filter(Shift::covers)
                                    .map(shift -> Map.entry(
                                            shift.code().value(), CodeWords.described(words, unit, shift.code())))));
        });
        form("line.swap", "swap", "page.swap", () -> {
            date("page.day", true);
            select(
                    "page.colleague",
                    Stream.concat(
                                    Stream.of(""),
                                    unit.ranksByTeam().stream()
                                            .map(job::person)
                                            .filter(person -> person.contract()
                                                    .dates()
                                                    .within(job.period())
                                                    .isPresent())
                                            .map(unit::signatureOf))
                            .map(name -> Map.entry(name, name)));
            date("page.inReturn", false);
        });
        form("line.extra", "extra", "page.extra", () -> period("page.days", true));
        html.open("div", "id", "written", "hidden", "")
                .element("p", words.say("page.send"), "class", "note")
                .element("textarea", "", "id", "lines", "readonly", "", "aria-label", words.say("page.ask"))
                .element("button", words.say("gaps.copy"), "id", "copy", "class", "button")
                .element("a", words.say("page.mail"), "id", "mail", "class", "button")
                .element("button", words.say("page.clear"), "id", "clear", "class", "button quiet")
                .close("div")
                .close("section");
    }

    private void form(String label, String kind, String title, Runnable fields) {
        html.open("details")
                .element("summary", words.say(title))
                .open("form", "id", kind, "data-label", words.say(label));
        fields.run();
        html.element("p", "", "class", "refusal", "role", "alert")
                .element("button", words.say("page.add"), "class", "button")
                .close("form")
                .close("details");
    }

    private void period(String title, boolean required) {
        html.open("fieldset").element("legend", words.say(title));
        date("form.from", required);
        date("form.to", required);
        html.close("fieldset");
    }

    private void date(String label, boolean required) {
        html.open("label")
                .text(words.say(label))
                .open(
                        "input",
                        "type",
                        "date",
                        "max",
                        Limits.LAST_YEAR + "-12-31",
                        required ? "required" : "data-optional",
                        "")
                .close("label");
    }

    private void select(String label, Stream<Map.Entry<String, String>> options) {
        html.open("label").text(words.say(label)).open("select", "required", "");
        options.forEach(option -> html.element("option", option.getValue(), "value", option.getKey()));
        html.close("select").close("label");
    }
}
