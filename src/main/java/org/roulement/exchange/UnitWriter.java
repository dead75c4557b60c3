package org.roulement.exchange;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.roulement.model.Absence;
import org.roulement.model.Code;
import org.roulement.model.Cycle;
import org.roulement.model.Deviation;
import org.roulement.model.Need;
import org.roulement.model.Person;
import org.roulement.model.Post;
import org.roulement.model.Shift;
import org.roulement.model.Training;
import org.roulement.model.Unit;

/** Turns a unit into JSON. */
final class UnitWriter {
    private UnitWriter() {}

    static ObjectNode unit(Unit unit) {
        // Scripts count on finding shifts and cycles, except in a unit that is only about posts.
        boolean onlyPosts = !unit.posts().isEmpty()
                && unit.shifts().isEmpty()
                && unit.cycles().isEmpty();
        return new Fields()
                .put("format", UnitJson.FORMAT)
                .put("name", unit.name())
                .put("timeZone", unit.zone())
                .put("holidays", unit.holidays())
                .put("start", unit.start())
                .put("law", unit.law())
                .putEvenIfEmpty("shifts", onlyPosts ? null : each(unit.shifts(), UnitWriter::shift))
                .putEvenIfEmpty("people", each(unit.people(), UnitWriter::person))
                .putEvenIfEmpty("cycles", onlyPosts ? null : each(unit.cycles(), UnitWriter::cycle))
                .put("demand", each(unit.demand(), UnitWriter::need))
                .put("absences", each(unit.absences(), UnitWriter::absence))
                .put("rules", each(unit.rules(), RuleJson::write))
                .put("deviations", each(unit.deviations(), UnitWriter::deviation))
                .put("posts", each(unit.posts(), UnitWriter::post))
                .node();
    }

    private static <T> List<Fields> each(List<T> items, Function<T, Fields> write) {
        return items.stream().map(write).toList();
    }

    private static Fields shift(Shift shift) {
        return new Fields()
                .put("code", shift.code())
                .put("name", shift.name())
                .put("start", shift.start())
                .put("end", shift.end());
    }

    private static Fields person(Person person) {
        Fields levels = new Fields();
        person.training().levels().forEach(levels::put);
        Training.Stay stay = person.training().stay();
        return new Fields()
                .put("id", person.id())
                .put("name", person.name())
                .put("cycle", person.cycle())
                .put("line", person.line())
                .put("skills", person.skills())
                .putEvenIfEmpty("shifts", person.shifts())
                .put("levels", person.training().levels().isEmpty() ? null : levels)
                .put(
                        "post",
                        stay == null
                                ? null
                                : new Fields().put("code", stay.post()).put("days", stay.days()));
    }

    private static Fields cycle(Cycle cycle) {
        Fields fields = new Fields().put("name", cycle.name());
        if (!cycle.isDesigned()) {
            return fields.put("length", cycle.weeks());
        }
        return fields.put(
                "weeks",
                IntStream.range(0, cycle.weeks())
                        .mapToObj(week -> cycle.days().subList(7 * week, 7 * week + 7).stream()
                                .map(Code::value)
                                .collect(joining(" ")))
                        .toList());
    }

    private static Fields need(Need need) {
        return new Fields()
                .put("shift", need.shift())
                .put("skill", need.skill())
                .put("min", need.min())
                .put("target", need.target())
                .put("max", need.max())
                .putDates(need.dates());
    }

    private static Fields absence(Absence absence) {
        return new Fields()
                .put("person", absence.person())
                .putDates(absence.dates())
                .put("code", absence.code());
    }

    private static Fields deviation(Deviation deviation) {
        return new Fields()
                .put("person", deviation.person())
                .put("date", deviation.date())
                .put("code", deviation.code())
                .put("by", Iso.word(deviation.author()));
    }

    private static Fields post(Post post) {
        return new Fields()
                .put("code", post.code())
                .put("need", post.need())
                .put("trainees", post.trainees())
                .put("minDays", post.minDays())
                .put("maxDays", post.maxDays())
                .put("oneOf", post.oneOf())
                .put("daysToNextLevel", post.daysToNextLevel());
    }
}
