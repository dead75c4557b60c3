package org.roulement.cycles.search;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.roulement.Units;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.check.Quality;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.unit.CycleGoal;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.cycles.Template;
import org.roulement.engine.Search;

/**
 * Sets the generator, with sleepiness as its first goal, against each classic template that has nights: see
 * docs/performance.md.
 */
final class FatigueBenchmark {
    private FatigueBenchmark() {}

    public static void main(String[] arguments) {
        for (Template template : Lists.without(
                Template.all(),
                each -> !each.classic() || each.shifts().stream().noneMatch(Shift::isNight))) {
            Unit classic = template.alone(Unit.empty("Plant", Units.START), template.shifts());
            Unit designed = CycleGenerator.solve(
                            CycleRequest.design(rival(classic)), new Search(Duration.ofSeconds(10), 1), proposal -> {})
                    .proposal()
                    .orElseThrow()
                    .unit();
            System.out.println(template.id() + ": " + figures(classic) + " against " + figures(designed) + " "
                    + designed.cycles().get(0).days());
        }
    }

    /**
     * The same crews, shifts and cover, and so the same hours. Its rests are no shorter, and its blocks and runs of
     * nights no longer.
     */
    static Unit rival(Unit classic) {
        Cycle cycle = classic.cycles().get(0);
        CycleFigures figures = CycleFigures.of(classic, cycle);
        List<Need> needs = classic.shifts().stream()
                .map(shift -> {
                    List<Integer> week = IntStream.range(0, 7)
                            .mapToObj(day -> (int) IntStream.rangeClosed(1, cycle.lines())
                                    .filter(line -> cycle.codeFor(line, day).equals(shift.code()))
                                    .count())
                            .toList();
                    return new Need(Need.Subject.of(shift.code()), week, List.of(), week, null);
                })
                .toList();
        return classic.with(Cycle.toDesign(cycle.name(), cycle.lines()))
                .edit()
                .demand(needs)
                .cycleGoals(List.of(CycleGoal.FATIGUE))
                .rules(List.of(
                        Rule.of("daily-rest").with("hours", 11),
                        Rule.of("run")
                                .withCodes("of", Term.Codes.WORK)
                                .with(
                                        "max",
                                        figures.figure(Quality.Aspect.DAYS_IN_A_ROW)
                                                .other()),
                        Rule.of("run")
                                .withCodes("of", "N")
                                .with(
                                        "max",
                                        figures.figure(Quality.Aspect.NIGHTS_IN_A_ROW)
                                                .value())))
                .build();
    }

    private static String figures(Unit unit) {
        CycleFigures figures = CycleFigures.of(unit, unit.cycles().get(0));
        return String.format(
                Locale.ROOT,
                "%.1f %% (%d min a week, %d red lights)",
                100 * figures.sleepiness().share(),
                figures.averageWeek().toMinutes(),
                figures.quality().stream()
                        .filter(figure -> figure.level().isRed())
                        .count());
    }
}
