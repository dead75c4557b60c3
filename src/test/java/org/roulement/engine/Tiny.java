package org.roulement.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.base.Validity;
import org.roulement.core.rules.LawPack;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Priority;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.team.Contract;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;

/** Seeded tiny units, with a rule of any kind drawn from its slots, and every way to fill some cells. */
public final class Tiny {
    /** Around Easter Monday, and the night when the clocks go forward. */
    public static final LocalDate EASTER_WEEK = LocalDate.of(2027, 3, 25);

    private static final PersonId BOB = new PersonId("bob");
    private static final int SEEDS = Integer.getInteger("seeds", 1);

    private Tiny() {}

    /** Each kind of rule, each law, and the two kinds of need that are not a plain count, with a few seeds. */
    public static Stream<Arguments> cases() {
        return Stream.of(Catalogue.names(), LawPack.NAMES, List.of("time of day", "grades"))
                .flatMap(List::stream)
                .flatMap(kind -> IntStream.rangeClosed(1, SEEDS).mapToObj(seed -> Arguments.of(kind, seed)));
    }

    public static Random random(String kind, int seed) {
        return new Random(1_000_003L * kind.hashCode() + 7_919L * seed);
    }

    /**
     * Two people on a cycle, one at 80 %, with one or two shifts, a need, and the rule or the law named. Dates are near
     * the given one.
     */
    public static Unit unit(String kind, Random random, int shifts, int weeks, LocalDate near) {
        List<String> all = new ArrayList<>(List.of("M 06:45 14:15", "S 13:45 21:15", "N 21:00 07:00", "L 07:00 19:00"));
        Collections.shuffle(all, random);
        Unit unit = Units.alone(
                all.subList(0, shifts),
                Collections.nCopies(weeks, "- - - - - - -").toArray(String[]::new));
        List<Code> codes = unit.workCodes();
        Need.Subject first = Need.Subject.of(codes.get(0));
        unit = unit.edit()
                .cycles(List.of(Cycle.of(
                        "main",
                        Stream.generate(() -> pick(random, codes))
                                .limit(7L * weeks)
                                .toList())))
                .fridayNightInWeekend(random.nextBoolean())
                .people(List.of(
                        Units.person("ann", 1).withSkills(List.of("high"), Map.of()),
                        Units.person("bob", 1 + random.nextInt(weeks))
                                .withSkills(List.of("low"), Map.of())
                                .withContract(new Contract(new BigDecimal("0.8"), null, null, Validity.ALWAYS))))
                .demand(List.of(need(first, random)))
                .build();
        if (kind.equals("time of day")) {
            Shift shift = unit.shifts().get(0);
            return unit.edit()
                    .demand(List.of(
                            need(new Need.Subject(null, new TimeSlot(shift.start(), shift.end()), null), random)))
                    .build();
        }
        if (kind.equals("grades")) {
            return unit.edit()
                    .grades(List.of("high", "low"))
                    .demand(List.of(need(first.withSkill("high"), random), need(first.withSkill("low"), random)))
                    .build();
        }
        if (LawPack.NAMES.contains(kind)) {
            return unit.edit().law(kind).build();
        }
        while (true) {
            try {
                // The request is there to be refused, for fairness to share.
                Rule request = Rule.of("request")
                        .withForce(Force.IF_POSSIBLE)
                        .with("date", new Term.Day(near))
                        .withCodes("of", "off")
                        .withEnabled(kind.equals("fairness"));
                return UnitValidator.validated(unit.edit()
                        .rules(List.of(rule(Catalogue.ofUnits(kind).orElseThrow(), unit, random, near), request))
                        .build());
            } catch (BadInput drawnBadly) {
                assertThat(drawnBadly.place().get(0)).asString().startsWith("rules[0]");
            }
        }
    }

    private static Need need(Need.Subject subject, Random random) {
        return new Need(subject, numbers(random, 0, 0.15), numbers(random, 1, 0.3), numbers(random, 2, 0), null);
    }

    private static List<Integer> numbers(Random random, int base, double chanceOfOneMore) {
        return Stream.generate(() -> base + (random.nextDouble() < chanceOfOneMore ? 1 : 0))
                .limit(7)
                .toList();
    }

    private static Rule rule(RuleKind kind, Unit unit, Random random, LocalDate near) {
        Scope scope = pick(
                random,
                List.of(
                        Scope.EVERYONE,
                        Scope.EVERYONE,
                        Scope.of(List.of(Units.ANN)),
                        new Scope(null, null, "main", List.of(BOB)),
                        new Scope(null, "high", null, List.of())));
        Rule rule = kind.blank()
                .withScope(kind.name().equals("fairness") ? Scope.EVERYONE : scope)
                .withForce(pick(random, kind.forces()))
                .withPriority(pick(random, List.of(Priority.values())))
                .withDates(random.nextInt(8) == 0 ? new Validity(near, null) : Validity.ALWAYS);
        for (Slot slot : kind.slots()) {
            List<String> names = Stream.concat(
                            unit.shifts().stream().map(shift -> shift.code().value()), slot.words().stream())
                    .toList();
            if (slot.required() || random.nextInt(3) > 0) {
                rule = rule.with(slot.name(), term(slot, names, random, near));
            }
        }
        return rule;
    }

    private static Term term(Slot slot, List<String> names, Random random, LocalDate near) {
        List<DayOfWeek> week = List.of(DayOfWeek.values());
        IntFunction<Term.Codes> steps = count -> new Term.Codes(
                Stream.generate(() -> pick(random, names)).limit(count).toList());
        return switch (slot.type()) {
            case CODES -> steps.apply(1);
            case SEQUENCE -> steps.apply(2 + random.nextInt(2));
            case WEEKENDS -> new Term.Patterns(List.of(steps.apply(4), steps.apply(4)));
            case BLOCKS -> new Term.Patterns(List.of(steps.apply(2), steps.apply(1 + random.nextInt(3))));
            case COUNT -> Term.Amount.of(1 + random.nextInt(3));
            case LENGTH -> Term.Amount.of(1 + random.nextInt(slot.name().equals("days") ? 9 : 3));
            case HOURS -> Term.Amount.of(Math.min(slot.most(), 5 + random.nextInt(30)));
            case RATIO -> new Term.Amount(BigDecimal.valueOf(5L + random.nextInt(20), 1));
            case WEEKDAY -> Term.Weekdays.of(pick(random, week));
            case WEEKDAYS ->
                new Term.Weekdays(
                        week.stream().filter(day -> random.nextBoolean()).toList());
            case DATE -> new Term.Day(near.plusDays(random.nextInt(3)));
            case PERSON -> new Term.Colleague(BOB);
            case CHOICE -> new Term.Choice(pick(random, slot.words()));
        };
    }

    public static <T> T pick(Random random, List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** Every way to choose one code for each cell. */
    public static Stream<List<Code>> fillings(List<List<Code>> choices) {
        int last = choices.size() - 1;
        return last < 0
                ? Stream.of(List.of())
                : fillings(choices.subList(0, last))
                        .flatMap(start -> choices.get(last).stream().map(code -> Lists.plus(start, code)));
    }
}
