package org.roulement.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Planning;
import org.roulement.core.unit.Unit;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Spreadsheet;

/** Known plannings and cycles, written in many ways. {@code -Dsheets=200} tries more of each layout. */
class ManyLayoutsTest {
    private static final int SEEDS = Integer.getInteger("sheets", 2);
    private static final List<RotaSheet.Layout> LAYOUTS = List.of(RotaSheet.Layout.values());
    private static final Unit EMPTY = Unit.empty("Ward", Units.START);

    @Test
    void eachSheetIsReadRightOrAskedAboutAndNineInTenAskOnlyTimesAndTheYear() {
        List<String> asked = new ArrayList<>();
        List<String> wrong = new ArrayList<>();
        for (RotaSheet.Layout layout : LAYOUTS) {
            for (int seed = 0; seed < SEEDS; seed++) {
                RotaSheet sheet = new RotaSheet(layout, seed * 100L + LAYOUTS.indexOf(layout));
                Import read = answered(sheet);
                String which = layout + " " + seed + ": ";
                if (read.refusal() != null) {
                    wrong.add(which + Units.ENGLISH.say(read.refusal()));
                } else if (read.unit() == null) {
                    asked.add(which
                            + read.questions().stream()
                                    .filter(question ->
                                            expected(sheet, question).isEmpty())
                                    .map(question -> Units.ENGLISH.say(question.text()))
                                    .toList());
                } else {
                    mistake(sheet, read.unit()).ifPresent(mistake -> wrong.add(which + mistake));
                }
            }
        }
        System.out.printf(
                "Of %d sheets, %d are misread and %d ask more:%n", SEEDS * LAYOUTS.size(), wrong.size(), asked.size());
        Stream.concat(wrong.stream(), asked.stream()).forEach(System.out::println);
        assertThat(wrong).isEmpty();
        assertThat(asked).hasSizeLessThanOrEqualTo(SEEDS * LAYOUTS.size() / 10);
    }

    @ParameterizedTest
    @EnumSource(RotaSheet.Layout.class)
    void everyAnswerThatIsOfferedIsAccepted(RotaSheet.Layout layout) {
        RotaSheet sheet = new RotaSheet(layout, -1 - LAYOUTS.indexOf(layout));
        Map<String, String> answers = new HashMap<>();
        Set<Question.Topic> tried = EnumSet.noneOf(Question.Topic.class);
        Import read = read(sheet, answers);
        while (read.unit() == null) {
            assertThat(read.refusal()).isNull();
            Question open = read.questions().stream()
                    .filter(question -> !answers.containsKey(question.key()))
                    .findFirst()
                    .orElseThrow();
            for (Question.Choice choice : tried.add(open.topic()) ? open.choices() : List.<Question.Choice>of()) {
                answers.put(open.key(), choice.value());
                assertThat(read(sheet, answers).refusal())
                        .as("%s: %s", open.key(), choice.value())
                        .isNull();
            }
            answers.put(
                    open.key(),
                    expected(sheet, open).orElse(open.choices().get(0).value()));
            read = read(sheet, answers);
        }
        assertThat(mistake(sheet, read.unit())).isEmpty();
    }

    private static Import read(RotaSheet sheet, Map<String, String> answers) {
        Unit unit = sheet.layout == RotaSheet.Layout.ONE_CALENDAR
                ? Units.with(
                        EMPTY,
                        "'people': [{'id': 'a', 'name': '%s'}]"
                                .formatted(sheet.rota.names().get(0).replace("'", " ")))
                : EMPTY;
        return Import.of(Units.ENGLISH, Kind.all(Units.FEATURES), unit, Spreadsheet.of("", sheet.csv()), answers);
    }

    private static Import answered(RotaSheet sheet) {
        Map<String, String> answers = new HashMap<>();
        while (true) {
            Import read = read(sheet, answers);
            int given = answers.size();
            read.questions()
                    .forEach(question ->
                            expected(sheet, question).ifPresent(answer -> answers.put(question.key(), answer)));
            if (answers.size() == given) {
                return read;
            }
        }
    }

    /** The answer to a question about what the sheet does not say. */
    private static Optional<String> expected(RotaSheet sheet, Question question) {
        Rota.Language language = sheet.rota.language();
        if (question.topic() == Question.Topic.MONTH && question.subject().isEmpty() && !sheet.saysYear) {
            return Optional.of(YearMonth.from(sheet.rota.dates().get(0)).toString());
        }
        int what = Math.max(
                language.codes().indexOf(question.subject()),
                language.meanings().indexOf(question.subject()));
        return question.topic() != Question.Topic.CODE || what < 0 || what == Rota.REST
                ? Optional.empty()
                : Optional.of(what == Rota.LEAVE ? "CA" : Rota.times(what));
    }

    private static Optional<String> mistake(RotaSheet sheet, Unit unit) {
        Rota rota = sheet.rota;
        DateRange span =
                new DateRange(rota.dates().get(0), rota.dates().get(rota.dates().size() - 1));
        if (sheet.layout.isCycle() && rota.names().size() == 1) {
            List<Integer> wanted = Rota.run(span.first(), (span.length() + 6) / 7 * 7, true).stream()
                    .map(date -> rota.dates().contains(date) ? rota.on(0, date) : Rota.REST)
                    .toList();
            List<Integer> found = unit.cycles().stream()
                    .flatMap(cycle -> cycle.days().stream())
                    .map(code -> meaning(unit, code))
                    .toList();
            return found.equals(wanted) && unit.people().isEmpty() ? Optional.empty() : Optional.of("cycle " + found);
        }
        List<String> names =
                unit.people().stream().map(person -> People.key(person.name())).toList();
        if (!Set.copyOf(names)
                        .equals(Set.copyOf(
                                rota.names().stream().map(People::key).toList()))
                || names.size() != rota.names().size()) {
            return Optional.of("people " + names);
        }
        if (unit.deviations().stream().anyMatch(deviation -> !rota.dates().contains(deviation.date()))) {
            return Optional.of("days outside " + span);
        }
        Planning planning = Planning.of(unit, span);
        return IntStream.range(0, names.size())
                .boxed()
                .flatMap(person -> rota.dates().stream()
                        .filter(date -> rota.on(person, date)
                                != meaning(
                                        unit,
                                        planning.day(
                                                        names.indexOf(People.key(
                                                                rota.names().get(person))),
                                                        span.indexOf(date))
                                                .code()))
                        .map(date -> rota.names().get(person) + " on " + date))
                .findFirst();
    }

    private static int meaning(Unit unit, Code code) {
        return unit.isRest(code)
                ? Rota.REST
                : code.equals(unit.annualLeave())
                        ? Rota.LEAVE
                        : IntStream.range(0, Rota.REST)
                                .filter(shift -> unit.shift(code)
                                        .filter(found -> NewShifts.hasTimes(
                                                found,
                                                Hours.of(Rota.times(shift))
                                                        .orElseThrow()
                                                        .slots()))
                                        .isPresent())
                                .findFirst()
                                .orElse(-1);
    }
}
