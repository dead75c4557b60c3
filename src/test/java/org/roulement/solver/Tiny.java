package org.roulement.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.roulement.Units;
import org.roulement.model.BadInput;
import org.roulement.model.Code;
import org.roulement.model.Cycle;
import org.roulement.model.Lists;
import org.roulement.model.Need;
import org.roulement.model.Rule;
import org.roulement.model.Term;
import org.roulement.model.Unit;
import org.roulement.rules.LawPack;
import org.roulement.rules.catalogue.Catalogue;
import org.roulement.rules.kind.RuleKind;
import org.roulement.rules.kind.Slot;
import org.roulement.validation.UnitValidator;

/** Seeded tiny units, with a rule of any kind drawn from its slots, and every way to fill some cells. */
public final class Tiny {
    private Tiny() {}

    /** Each kind of rule, and the law, with a few seeds. */
    public static Stream<Arguments> cases() {
        return Stream.concat(Catalogue.names().stream(), LawPack.NAMES.stream())
                .flatMap(kind -> IntStream.range(0, 6).mapToObj(seed -> Arguments.of(kind, seed)));
    }

    public static Random random(String kind, int seed) {
        return new Random(1_000_003L * kind.hashCode() + 7_919L * seed);
    }

    /** Two people on a cycle of one or two weeks, with one or two shifts, one need, and the rule or the law named. */
    public static Unit unit(String kind, Random random, int shifts, int weeks) {
        List<String> all = new ArrayList<>(List.of("M 06:45 14:15", "S 13:45 21:15", "N 21:00 07:00", "L 07:00 19:00"));
        Collections.shuffle(all, random);
        Unit unit = Units.alone(
                all.subList(0, shifts),
                Collections.nCopies(weeks, "- - - - - - -").toArray(String[]::new));
        List<Code> codes = unit.workCodes();
        unit = unit.edit()
                .cycles(List.of(Cycle.of(
                        "main",
                        Stream.generate(() -> pick(random, codes))
                                .limit(7L * weeks)
                                .toList())))
                .people(List.of(Units.person("ann", 1), Units.person("bob", 1 + random.nextInt(weeks))))
                .demand(List.of(new Need(
                        codes.get(0),
                        null,
                        numbers(random, 0, 0.15),
                        numbers(random, 1, 0.3),
                        numbers(random, 2, 0),
                        null)))
                .build();
        if (LawPack.NAMES.contains(kind)) {
            return unit.edit().law(kind).build();
        }
        while (true) {
            try {
                return UnitValidator.validated(unit.edit()
                        .rules(List.of(rule(Catalogue.ofUnits(kind).orElseThrow(), unit, random)))
                        .build());
            } catch (BadInput drawnBadly) {
                assertThat(drawnBadly.place().get(0)).asString().startsWith("rules[0]");
            }
        }
    }

    private static List<Integer> numbers(Random random, int base, double chanceOfOneMore) {
        return Stream.generate(() -> base + (random.nextDouble() < chanceOfOneMore ? 1 : 0))
                .limit(7)
                .toList();
    }

    private static Rule rule(RuleKind kind, Unit unit, Random random) {
        Rule rule = Rule.of(kind.name()).withWho(random.nextInt(3) == 0 ? List.of(Units.ANN) : null);
        List<String> names = Stream.concat(
                        unit.shifts().stream().map(shift -> shift.code().value()), Stream.of("work", "off"))
                .toList();
        for (Slot slot : kind.slots()) {
            if (slot.required() || random.nextBoolean()) {
                rule = rule.with(slot.name(), term(slot, names, random));
            }
        }
        return rule;
    }

    private static Term term(Slot slot, List<String> names, Random random) {
        List<DayOfWeek> week = List.of(DayOfWeek.values());
        return switch (slot.type()) {
            case CODES -> Term.Codes.of(pick(random, names));
            case SEQUENCE ->
                new Term.Codes(Stream.generate(() -> pick(random, names))
                        .limit(2 + random.nextInt(2))
                        .toList());
            case COUNT -> Term.Amount.of(1 + random.nextInt(3));
            case LENGTH -> Term.Amount.of(2 + random.nextInt(9));
            case HOURS -> Term.Amount.of(5 + random.nextInt(30));
            case WEEKDAY -> Term.Weekdays.of(pick(random, week));
            case WEEKDAYS ->
                new Term.Weekdays(
                        week.stream().filter(day -> random.nextBoolean()).toList());
        };
    }

    public static <T> T pick(Random random, List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    public static Stream<List<Code>> fillings(List<Code> codes, int cells) {
        return cells == 0
                ? Stream.of(List.of())
                : fillings(codes, cells - 1).flatMap(start -> codes.stream().map(code -> Lists.plus(start, code)));
    }
}
