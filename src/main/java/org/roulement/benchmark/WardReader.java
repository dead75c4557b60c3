package org.roulement.benchmark;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.entry.Deviation;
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

/** Reads a {@link Ward}: the organisers' scenario, history and weeks, joined in that order. */
final class WardReader {
    private static final String FIELDS = "[\\s(),=]+";
    private static final int MOST = 9_999;
    private static final List<String> WEEKDAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
    private static final int SHIFT_RUN = 15;
    private static final int RUN = 30;
    private static final int REQUEST = 10;
    private static final int WEEKEND = 30;
    private static final int TOTAL = 20;

    /** Stands for the days of the history that were worked, and whose shift is not given. */
    private static final Shift EARLIER =
            new Shift(new Code("(earlier)"), "earlier", LocalTime.MIDNIGHT, LocalTime.of(8, 0), Duration.ZERO, false);

    private final Lines lines;
    private final Map<String, String> skills = new LinkedHashMap<>();
    private final Map<String, Shift> shifts = new LinkedHashMap<>();
    private final Map<String, List<Integer>> contracts = new LinkedHashMap<>();
    private final Map<String, Person> people = new LinkedHashMap<>();
    private final Map<String, List<Integer>> contractOf = new HashMap<>();
    private final List<Rule> rules = new ArrayList<>();

    /** People who have the same wish share its rule. */
    private final Map<List<Rule>, List<PersonId>> shared = new LinkedHashMap<>();

    private final List<Deviation> history = new ArrayList<>();
    private final List<Need> demand = new ArrayList<>();
    private final int weeks;
    private final DateRange period;
    private long settled;

    WardReader(Lines lines) {
        this.lines = lines;
        heading("SCENARIO");
        weeks = lines.whole(last(heading("WEEKS")), 1, 52);
        period = new DateRange(Instance.START, Instance.START.plusDays(7L * weeks - 1));
    }

    Ward read() {
        counted("SKILLS", fields -> lines.define(skills, fields.get(0), fields.get(0)));
        counted("SHIFT_TYPES", this::shift);
        heading("FORBIDDEN_SHIFT_TYPES_SUCCESSIONS");
        IntStream.range(0, shifts.size()).forEach(shift -> succession(fields()));
        counted("CONTRACTS", fields -> lines.define(contracts, fields.get(0), numbers(fields, 1, 8)));
        counted("NURSES", this::nurse);
        heading("HISTORY");
        lines.next();
        heading("NURSE_HISTORY");
        Set<String> told = new HashSet<>();
        while (told.size() < people.size()) {
            List<String> fields = fields();
            if (!told.add(fields.get(0))) {
                throw lines.refusal("input.duplicate", fields.get(0));
            }
            past(fields);
        }
        shared.forEach((wishes, who) -> wishes.forEach(rule -> rules.add(rule.withScope(Scope.of(who)))));
        IntStream.range(0, weeks).forEach(this::week);
        if (!lines.peek().isEmpty()) {
            throw lines.refusal("input.notSection", lines.next(), "");
        }
        return new Ward(
                UnitValidator.validated(Unit.empty("ward", Instance.START)
                        .edit()
                        .zone(ZoneId.of("UTC"))
                        .shifts(Lists.plus(List.copyOf(shifts.values()), EARLIER))
                        .people(List.copyOf(people.values()))
                        .rules(rules)
                        .deviations(history)
                        .demand(demand)
                        .build()),
                period,
                settled);
    }

    private List<String> fields() {
        return Lists.without(lines.fields(FIELDS), String::isEmpty);
    }

    private static String last(List<String> fields) {
        return fields.get(fields.size() - 1);
    }

    private List<String> heading(String name) {
        String line = lines.peek();
        List<String> fields = fields();
        if (fields.isEmpty() || !fields.get(0).equals(name)) {
            throw lines.refusal("input.notSection", line, name);
        }
        return fields;
    }

    private void counted(String name, Consumer<List<String>> readLine) {
        int count = lines.whole(last(heading(name)), 0, MOST);
        for (int line = 0; line < count; line++) {
            readLine.accept(atLeast(fields(), 1));
        }
    }

    private List<String> atLeast(List<String> fields, int count) {
        if (fields.size() < count) {
            throw lines.refusal("input.fieldCount", fields.size(), count);
        }
        return fields;
    }

    private List<Integer> numbers(List<String> fields, int first, int count) {
        return atLeast(fields, first + count).subList(first, first + count).stream()
                .map(field -> lines.whole(field, 0, MOST))
                .toList();
    }

    private static List<Rule> wishes(Rule rule, int weight) {
        return Collections.nCopies(
                weight / Ward.STEP, rule.withForce(rule.force().softened()).withPriority(Priority.LOW));
    }

    private static Rule run(String of, int least, int most) {
        return Rule.of("run").withCodes("of", of).with("min", least).with("max", most);
    }

    /** No rule of theirs reads the time of day. */
    private void shift(List<String> fields) {
        String code = fields.get(0);
        lines.define(shifts, code, new Shift(new Code(code), code, LocalTime.MIDNIGHT, LocalTime.of(8, 0)));
        List<Integer> length = numbers(fields, 1, 2);
        rules.addAll(wishes(run(code, length.get(0), length.get(1)), SHIFT_RUN));
    }

    private void succession(List<String> fields) {
        if (atLeast(fields, 2).size() > 2) {
            rules.add(Rule.of("succession")
                    .withForce(Force.NEVER)
                    .withCodes("first", code(fields.get(0)))
                    .withCodes("then", fields.stream().skip(2).map(this::code).toArray(String[]::new))
                    .with("days", 1));
        }
    }

    private String code(String shift) {
        return lines.known(shifts, shift).code().value();
    }

    private void nurse(List<String> fields) {
        String name = atLeast(fields, 4).get(0);
        contractOf.put(name, lines.known(contracts, fields.get(1)));
        lines.define(
                people,
                name,
                Person.named(new PersonId(name), name)
                        .withSkills(fields.stream()
                                .skip(3)
                                .map(skill -> lines.known(skills, skill))
                                .toList()));
    }

    /** A contract that ends with the horizon makes the days after it absences, beside which no run is too short. */
    private void past(List<String> fields) {
        Person person = lines.known(people, atLeast(fields, 1).get(0));
        List<Integer> totals = numbers(fields, 1, 2);
        List<Integer> runs = numbers(fields, 4, 3);
        List<Code> back = new ArrayList<>();
        if (runs.get(2) > 0) {
            back.addAll(Collections.nCopies(runs.get(2), Code.REST));
            back.add(EARLIER.code());
        } else if (runs.get(1) > 0) {
            back.addAll(Collections.nCopies(runs.get(0), new Code(code(fields.get(3)))));
            back.addAll(Collections.nCopies(Math.max(0, runs.get(1) - runs.get(0)), EARLIER.code()));
            back.add(Code.REST);
        }
        IntStream.range(0, back.size())
                .forEach(day -> history.add(new Deviation(
                        person.id(), period.first().minusDays(day + 1L), back.get(day), Deviation.Author.HAND)));
        people.put(
                fields.get(0),
                person.withContract(Contract.FULL_TIME.withDates(
                        new Validity(period.first().minusDays(back.size()), period.last()))));
        shared.computeIfAbsent(
                        terms(requireNonNull(contractOf.get(fields.get(0))), totals.get(0), totals.get(1)),
                        first -> new ArrayList<>())
                .add(person.id());
    }

    private List<Rule> terms(List<Integer> contract, int shiftsDone, int weekendsDone) {
        Validity horizon = new Validity(period.first(), period.last());
        List<Rule> own = new ArrayList<>();
        own.addAll(wishes(
                Rule.of("quota")
                        .withCodes("of", Term.Codes.WORK)
                        .with("min", Math.max(0, contract.get(0) - shiftsDone))
                        .with("max", Math.max(0, contract.get(1) - shiftsDone))
                        .with("weeks", weeks),
                TOTAL));
        own.addAll(wishes(run(Term.Codes.WORK, contract.get(2), contract.get(3)), RUN));
        own.addAll(wishes(run(Term.Codes.OFF, contract.get(4), contract.get(5)), RUN));
        own.addAll(wishes(
                Rule.of("weekend-rhythm")
                        .with("max", Math.max(0, contract.get(6) - weekendsDone))
                        .with("weeks", weeks)
                        .withDates(horizon),
                WEEKEND));
        settled += (long) TOTAL * Math.max(0, shiftsDone - contract.get(1))
                + (long) WEEKEND * Math.max(0, weekendsDone - contract.get(6));
        // Not whole-weekends, which is waived on the last weekend, since its Monday is outside the contract.
        Rule half = Rule.of("never")
                .withForce(Force.NEVER)
                .with("on", Term.Weekdays.of(DayOfWeek.SATURDAY))
                .withDates(horizon);
        own.addAll(wishes(half.withCodes("sequence", Term.Codes.WORK, Term.Codes.OFF), WEEKEND * contract.get(7)));
        own.addAll(wishes(half.withCodes("sequence", Term.Codes.OFF, Term.Codes.WORK), WEEKEND * contract.get(7)));
        return own;
    }

    private void week(int week) {
        heading("WEEK_DATA");
        lines.next();
        heading("REQUIREMENTS");
        DateRange days = new DateRange(period.date(7 * week), period.date(7 * week + 6));
        while (!lines.peek().startsWith("SHIFT_OFF_REQUESTS")) {
            List<String> fields = fields();
            List<Integer> pairs = numbers(fields, 2, 14);
            IntFunction<List<Integer>> side = which -> IntStream.range(0, 7)
                    .mapToObj(day -> pairs.get(2 * day + which))
                    .toList();
            String skill = lines.known(skills, fields.get(1));
            demand.add(new Need(
                    new Need.Subject(new Code(code(fields.get(0))), null, skill, skill),
                    side.apply(0),
                    side.apply(1),
                    List.of(),
                    days));
        }
        counted("SHIFT_OFF_REQUESTS", fields -> {
            if (!WEEKDAYS.contains(atLeast(fields, 3).get(2))) {
                throw lines.refusal("input.unknownValue", fields.get(2), WEEKDAYS);
            }
            rules.addAll(wishes(
                    Rule.of("request")
                            .withForce(Force.NEVER)
                            .withScope(Scope.of(
                                    List.of(lines.known(people, fields.get(0)).id())))
                            .with("date", new Term.Day(days.date(WEEKDAYS.indexOf(fields.get(2)))))
                            .withCodes("of", fields.get(1).equals("Any") ? Term.Codes.WORK : code(fields.get(1))),
                    REQUEST));
        });
    }
}
