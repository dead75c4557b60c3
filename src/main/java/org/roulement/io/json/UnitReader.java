package org.roulement.io.json;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.rules.data.LawValue;
import org.roulement.core.rules.data.Term;
import org.roulement.core.team.Accounting;
import org.roulement.core.unit.CycleGoal;
import org.roulement.core.unit.Feature;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.core.unit.Unit;
import org.roulement.core.unit.UnitBuilder;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftGroup;
import org.roulement.staffing.StaffingJson;
import org.roulement.tasks.TaskJson;
import org.roulement.training.TrainingJson;

/** Turns JSON into a unit. It checks keys and types; whether the parts agree is the validator's business. */
public final class UnitReader {
    private UnitReader() {}

    public static Unit unit(Node node) {
        Node format = node.get("format");
        if (format.isPresent() && format.whole() != UnitJson.FORMAT) {
            throw format.refusal("input.otherFormat", format.whole(), UnitJson.FORMAT);
        }
        node.only(Stream.of(
                        List.of(
                                "format",
                                "name",
                                "timeZone",
                                "holidays",
                                "start",
                                "law",
                                "shifts",
                                "people",
                                "cycles",
                                "demand",
                                "absences",
                                "rules",
                                "deviations",
                                "lawValues",
                                "fridayNightInWeekend",
                                "groups",
                                "grades",
                                "accounts",
                                "absenceKinds",
                                "cycleGoals",
                                "planningGoals",
                                "leaveRequests",
                                "notes",
                                "realTimes",
                                "publications",
                                "counters",
                                "features"),
                        StaffingJson.KEYS,
                        TaskJson.KEYS,
                        TrainingJson.KEYS)
                .flatMap(List::stream)
                .toList());
        if (!format.isPresent()) {
            throw format.refusal("input.missing");
        }
        UnitBuilder unit =
                Unit.empty(node.get("name").text(), node.get("start").date()).edit();
        return TrainingJson.read(node, EntryJson.read(node, unit))
                .zone(node.get("timeZone").or(Unit.DEFAULT_ZONE, UnitReader::zone))
                .holidays(node.get("holidays").orNull(Node::text))
                .law(node.get("law").orNull(Node::text))
                .shifts(node.get("shifts").list(UnitReader::shift))
                .people(node.get("people").list(PersonJson::read))
                .cycles(node.get("cycles").list(CycleJson::read))
                .planningGoals(node.get("planningGoals").list(goal -> goal.word(PlanningGoal.values())))
                .cycleGoals(node.get("cycleGoals").list(goal -> goal.word(CycleGoal.values())))
                .demand(node.get("demand").list(UnitReader::need))
                .absences(node.get("absences").list(absence -> absence(absence.only("person", "from", "to", "code"))))
                .leaveRequests(node.get("leaveRequests")
                        .list(request -> new LeaveRequest(
                                absence(request.only("person", "from", "to", "code", "refused")),
                                request.get("refused").or(false, Node::flag))))
                .rules(node.get("rules").list(RuleJson::read))
                .deviations(node.get("deviations").list(UnitReader::deviation))
                .switchedOn(node.get("features").list(feature -> feature.word(Feature.values())))
                .staffing(StaffingJson.read(node))
                .taskBook(TaskJson.read(node))
                .lawValues(lawValues(node.get("lawValues")))
                .fridayNightInWeekend(node.get("fridayNightInWeekend").or(false, Node::flag))
                .groups(node.get("groups")
                        .list(group -> new ShiftGroup(
                                group.only("name", "shifts").get("name").text(),
                                group.get("shifts").list(Node::code))))
                .grades(node.get("grades").list(Node::text))
                .accounting(node.get("accounts").or(Accounting.USUAL, AccountsJson::read))
                .absenceKinds(node.get("absenceKinds").list(AccountsJson::readKind))
                .build();
    }

    private static List<LawValue> lawValues(Node node) {
        List<LawValue> values = new ArrayList<>();
        node.map(article -> article.map(Node::number))
                .forEach((article, slots) -> slots.forEach(
                        (slot, amount) -> values.add(new LawValue(article, slot, new Term.Amount(amount)))));
        return values;
    }

    private static ZoneId zone(Node node) {
        try {
            return ZoneId.of(node.text());
        } catch (DateTimeException e) {
            throw node.refusal("input.unknownZone", node.text());
        }
    }

    private static Shift shift(Node node) {
        node.only("code", "name", "start", "end", "break", "covers");
        return new Shift(
                node.get("code").code(),
                node.get("name").text(),
                node.get("start").time(),
                node.get("end").time(),
                Duration.ofMinutes(node.get("break").or(0, Node::whole)),
                node.get("covers").or(true, Node::flag));
    }

    private static Need need(Node node) {
        node.only("shift", "start", "end", "skill", "min", "target", "max", "from", "to");
        boolean dated = node.get("from").isPresent() || node.get("to").isPresent();
        Code shift = node.get("shift").orNull(Node::code);
        TimeSlot time = node.get("start").isPresent() || node.get("end").isPresent()
                ? new TimeSlot(node.get("start").time(), node.get("end").time())
                : null;
        String skill = node.get("skill").orNull(Node::text);
        return new Need(
                node.here(node, whole -> new Need.Subject(shift, time, skill)),
                numbers(node.get("min")),
                numbers(node.get("target")),
                numbers(node.get("max")),
                dated ? node.dates() : null);
    }

    private static List<Integer> numbers(Node node) {
        List<Integer> numbers = node.list(Node::whole);
        if (node.isPresent() && numbers.isEmpty()) {
            throw node.refusal("input.notSeven", 0);
        }
        return numbers;
    }

    private static Absence absence(Node node) {
        return new Absence(
                node.get("person").personId(), node.dates(), node.get("code").code());
    }

    private static Deviation deviation(Node node) {
        node.only("person", "date", "code", "by", "pinned");
        return new Deviation(
                node.get("person").personId(),
                node.get("date").date(),
                node.get("code").code(),
                node.get("by").or(Deviation.Author.HAND, by -> by.word(Deviation.Author.values())),
                node.get("pinned").or(false, Node::flag));
    }
}
