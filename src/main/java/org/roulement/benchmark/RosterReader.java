package org.roulement.benchmark;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Priority;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;

/** Reads the sections of a {@link Roster}, in the order in which its authors write them. */
final class RosterReader {
    private static final String COMMA = ",";
    private static final int DAY = 24 * 60;
    private static final int HEAVIEST_REQUEST = 100;
    private static final int LONGEST = 7 * 104;

    private final Lines lines;
    private final Map<String, Shift> shifts = new LinkedHashMap<>();
    private final Map<String, Person> people = new LinkedHashMap<>();
    private final List<Rule> rules = new ArrayList<>();

    /** People who have the same limit share its rule. */
    private final Map<Rule, List<PersonId>> limits = new LinkedHashMap<>();

    private final List<Roster.Demand> demand = new ArrayList<>();
    private final DateRange period;

    RosterReader(Lines lines) {
        this.lines = lines;
        heading("HORIZON");
        period = new DateRange(Instance.START, Instance.START.plusDays(lines.whole(lines.next(), 1, LONGEST) - 1));
    }

    Roster read() {
        Map<String, List<String>> bannedAfter = new LinkedHashMap<>();
        section("SHIFTS", () -> shift(bannedAfter));
        bannedAfter.forEach((first, then) -> rules.add(Rule.of("succession")
                .withForce(Force.NEVER)
                .withCodes("first", first)
                .withCodes(
                        "then",
                        then.stream()
                                .map(code -> lines.known(shifts, code).code().value())
                                .toArray(String[]::new))
                .with("days", 1)));
        section("STAFF", this::person);
        limits.forEach((rule, who) -> rules.add(rule.withScope(Scope.of(who))));
        section("DAYS_OFF", () -> {
            List<String> fields = lines.fields(COMMA);
            fields.stream().skip(1).forEach(day -> rules.add(request(fields.get(0), day, Term.Codes.OFF)));
        });
        section("SHIFT_ON_REQUESTS", () -> wish(Force.IF_POSSIBLE));
        section("SHIFT_OFF_REQUESTS", () -> wish(Force.IF_POSSIBLE_NOT));
        section("COVER", this::cover);
        if (!lines.peek().isEmpty()) {
            throw lines.refusal("input.notSection", lines.next(), "");
        }
        return new Roster(
                UnitValidator.validated(Unit.empty("roster", Instance.START)
                        .edit()
                        .zone(ZoneId.of("UTC"))
                        .shifts(List.copyOf(shifts.values()))
                        .people(List.copyOf(people.values()))
                        .rules(rules)
                        .demand(demand.stream()
                                .map(line -> new Need(
                                        Need.Subject.of(line.shift()),
                                        Collections.nCopies(7, line.people()),
                                        List.of(),
                                        List.of(),
                                        DateRange.of(period.date(line.day()))))
                                .toList())
                        .build()),
                period,
                demand);
    }

    private void heading(String name) {
        String line = lines.next();
        if (!line.equals("SECTION_" + name)) {
            throw lines.refusal("input.notSection", line, "SECTION_" + name);
        }
    }

    private void section(String name, Runnable readLine) {
        heading(name);
        while (!lines.peek().isEmpty() && !lines.peek().startsWith("SECTION_")) {
            readLine.run();
        }
    }

    /** No rule of theirs reads the time of day. */
    private void shift(Map<String, List<String>> bannedAfter) {
        List<String> fields = lines.fields(COMMA, 3);
        String code = fields.get(0);
        lines.define(
                shifts,
                code,
                new Shift(
                        new Code(code),
                        code,
                        LocalTime.MIDNIGHT,
                        LocalTime.MIDNIGHT.plusMinutes(lines.whole(fields.get(1), 1, DAY))));
        if (!fields.get(2).isEmpty()) {
            bannedAfter.put(code, parts(fields.get(2), "\\|"));
        }
    }

    private static List<String> parts(String text, String separator) {
        return Arrays.stream(text.split(separator, -1)).map(String::strip).toList();
    }

    /** A contract for just the horizon makes the days outside it absences, beside which no run is too short. */
    private void person() {
        List<String> fields = lines.fields(COMMA, 8);
        PersonId id = new PersonId(fields.get(0));
        Validity horizon = new Validity(period.first(), period.last());
        int weeks = (period.length() + 6) / 7;
        List<Integer> numbers = fields.stream()
                .skip(2)
                .map(field -> lines.whole(field, 0, LONGEST * DAY))
                .toList();
        List<Rule> own = new ArrayList<>();
        List<Code> allowed =
                new ArrayList<>(shifts.values().stream().map(Shift::code).toList());
        for (String limit : parts(fields.get(1), "\\|")) {
            List<String> sides = parts(limit, "=");
            Code code = lines.known(shifts, sides.get(0)).code();
            int most = lines.whole(sides.get(sides.size() - 1), 0, Integer.MAX_VALUE);
            if (most == 0) {
                allowed.remove(code);
            } else if (most < period.length()) {
                own.add(Rule.of("quota")
                        .withCodes("of", code.value())
                        .with("max", most)
                        .with("weeks", weeks));
            }
        }
        own.add(Rule.of("quota-hours")
                .with("max", hours(numbers.get(0)))
                .with("min", hours(numbers.get(1)))
                .with("weeks", weeks));
        own.add(Rule.of("run")
                .withCodes("of", Term.Codes.WORK)
                .with("max", numbers.get(2))
                .with("min", numbers.get(3)));
        own.add(Rule.of("run").withCodes("of", Term.Codes.OFF).with("min", numbers.get(4)));
        own.add(Rule.of("weekend-rhythm")
                .with("max", numbers.get(5))
                .with("weeks", weeks)
                .withDates(new Validity(period.first(), period.date(7 * weeks - 1))));
        own.forEach(
                rule -> limits.computeIfAbsent(rule, first -> new ArrayList<>()).add(id));
        lines.define(
                people,
                id.value(),
                Person.named(id, id.value())
                        .withShifts(allowed)
                        .withContract(new Contract(BigDecimal.ONE, null, null, horizon)));
    }

    private static Term hours(int minutes) {
        return new Term.Amount(BigDecimal.valueOf(minutes).divide(BigDecimal.valueOf(60), 4, RoundingMode.HALF_UP));
    }

    private Rule request(String person, String day, String code) {
        return Rule.of("request")
                .withScope(Scope.of(List.of(lines.known(people, person).id())))
                .with("date", new Term.Day(period.date(lines.whole(day, 0, period.length() - 1))))
                .withCodes("of", code);
    }

    private void wish(Force force) {
        List<String> fields = lines.fields(COMMA, 4);
        Rule wish = request(
                        fields.get(0),
                        fields.get(1),
                        lines.known(shifts, fields.get(2)).code().value())
                .withForce(force)
                .withPriority(Priority.LOW);
        rules.addAll(Collections.nCopies(lines.whole(fields.get(3), 0, HEAVIEST_REQUEST), wish));
    }

    private void cover() {
        List<String> fields = lines.fields(COMMA, 5);
        demand.add(new Roster.Demand(
                lines.whole(fields.get(0), 0, period.length() - 1),
                lines.known(shifts, fields.get(1)).code(),
                lines.whole(fields.get(2), 0, Limits.PEOPLE),
                lines.whole(fields.get(3), 0, 100_000),
                lines.whole(fields.get(4), 0, 100_000)));
    }
}
