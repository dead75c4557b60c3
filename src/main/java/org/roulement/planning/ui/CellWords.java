package org.roulement.planning.ui;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.accounts.Uncharged;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Change;
import org.roulement.core.entry.Deviation;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.Words;
import org.roulement.planning.advice.AdviceWords;

/** One cell in full sentences: what it holds in each plan, who changed it and why, and what else it could hold. */
final class CellWords {
    private final Words words;
    private final PlanningModel model;
    private final Picture picture;
    private final Picture.DayOf day;
    private final Unit unit;
    private final Person person;
    private final LocalDate date;
    private final Day cell;

    CellWords(Words words, PlanningModel model, Picture.DayOf day) {
        this.words = words;
        this.model = model;
        this.day = day;
        picture = model.picture();
        unit = picture.unit();
        person = picture.person(day.person());
        date = picture.period().date(day.day());
        cell = picture.cell(day);
    }

    String all() {
        String head = person.name() + " · " + words.dates().brief(date)
                + PublicHolidays.of(unit)
                        .on(date)
                        .map(holiday -> " (" + words.dates().holiday(holiday) + ")")
                        .orElse("");
        if (!cell.employed()) {
            return head + "\n" + words.say("planning.notEmployed");
        }
        String note = unit.note(person.id(), date);
        return Stream.of(
                        head,
                        unit.note(null, date),
                        String.join("\n", DayWords.lines(words, unit, cell, date)),
                        Uncharged.of(unit, person, date, cell)
                                .map(why ->
                                        words.say(why == Uncharged.REST ? "days.restInLeave" : "days.holidayInLeave"))
                                .orElse(""),
                        String.join(
                                "\n",
                                picture.shown.agenda(day.person(), day.day()).stream()
                                        .map(words::say)
                                        .toList()),
                        picture.role(day)
                                .map(role -> words.say("role.holds", role))
                                .orElse(""),
                        origin() + (cell.pinned() ? " " + words.say("grid.pinned") : ""),
                        picture.published
                                .change(person.id(), day.day(), cell)
                                .map(change -> words.say(
                                        "plan.wasPublished",
                                        name(change.from())
                                                + (change.formerTimes() == null ? "" : " " + change.formerTimes())))
                                .orElse(""),
                        note.isEmpty() ? "" : words.say("note.shown", note),
                        unit.isClosed(date) ? words.say("days.closedDay") : lawful())
                .filter(line -> !line.isEmpty())
                .collect(joining("\n"));
    }

    private String name(Code code) {
        return CodeWords.name(words, unit, code);
    }

    private String origin() {
        if (picture.isProposed(day)) {
            Day now = picture.current.day(day.person(), day.day());
            // With the same shift, it is the on-call that needs a reason.
            Change change = now.code().equals(cell.code())
                    ? new Change(person.id(), date, now.label(), cell.label())
                    : new Change(person.id(), date, now.code(), cell.code());
            return words.say("planning.proposedInstead", now.unplanned() ? words.say("days.blank") : name(now.label()))
                    + " " + why(change);
        }
        if (cell.unplanned() && person.seats().on(date) != null) {
            return "";
        }
        if (person.seats().on(date) == null) {
            return words.say("planning.noCycle");
        }
        Code cycleOnCall = Planning.ofCycle(unit, new CodeBook(unit), person, date)
                .map(CellCode::onCall)
                .orElse(null);
        Code ofCycle = CellCode.of(cell.cycleCode(), cycleOnCall).joined();
        if (ofCycle.equals(cell.label())) {
            return words.say("planning.asCycle");
        }
        String inCycle = name(ofCycle);
        if (!cell.changed() || !model.showsTheWorkedPlan()) {
            return words.say("planning.cycleHad", inCycle);
        }
        if (cell.changedBy() == Deviation.Author.SWAP) {
            return words.say("swap.inCell", inCycle);
        }
        return cell.changedBy() == Deviation.Author.HAND
                ? words.say("planning.byHand", inCycle)
                : words.say("planning.bySolver", inCycle) + " "
                        + why(new Change(person.id(), date, cell.cycleCode(), cell.code()));
    }

    private String why(Change change) {
        return words.capitalised(new AdviceWords(words, unit).why(model.reasons(), change)) + ".";
    }

    private String lawful() {
        if (cell.absent() || !model.showsTheWorkedPlan()) {
            return "";
        }
        List<String> codes = Lists.without(unit.workCodes(), model.unlawful(day)::contains).stream()
                .map(code -> code.isRest() ? words.say("code.off") : code.value())
                .toList();
        return codes.isEmpty()
                ? words.say("planning.noneLawful")
                : words.say("planning.lawful", codes)
                        + (model.onlyChoice(day).isPresent() ? " " + words.say("planning.onlyChoice") : "");
    }
}
