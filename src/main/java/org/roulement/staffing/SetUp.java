package org.roulement.staffing;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.check.Quality;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.io.pages.Comparison;
import org.roulement.io.text.QualityWords;
import org.roulement.io.text.Words;
import org.roulement.staffing.search.Budget;
import org.roulement.staffing.search.Curve;
import org.roulement.staffing.search.Designs;
import org.roulement.staffing.search.ShiftDesigner;
import org.roulement.staffing.search.ShiftRequest;
import org.roulement.staffing.search.Sizing;
import org.roulement.staffing.search.TeamBounds;
import org.roulement.staffing.search.TeamSizer;

/**
 * A way of working to weigh against others.
 *
 * @param shortest with {@code longest}, the minutes of shifts designed for the workload; 0 to keep the unit's own
 * @param weekends one is worked in so many; 0 to keep the unit's rules
 */
public record SetUp(int shortest, int longest, int weekends) {
    public static final SetUp TODAY = new SetUp(0, 0, 0);

    /**
     * What a set-up comes to.
     *
     * @param unit with its shifts, needs and rules; null if no shifts were found
     * @param sizing null if no team was found
     * @param remarks what the figures leave unsaid, or why there are none
     */
    public record Result(
            SetUp setUp, @Nullable Unit unit, @Nullable Sizing sizing, List<String> remarks) {}

    public String shifts(Words words) {
        return shortest == 0
                ? words.say("whatif.ownShifts")
                : shortest == longest
                        ? words.say("whatif.length", Duration.ofMinutes(shortest))
                        : words.say("whatif.lengths", Duration.ofMinutes(shortest), Duration.ofMinutes(longest));
    }

    public String weekends(Words words) {
        return weekends == 0 ? words.say("whatif.ownWeekends") : words.say("whatif.oneIn", weekends);
    }

    public Result weigh(Unit unit, Words words, Search search) {
        StaffingWords said = new StaffingWords(words);
        List<String> remarks = new ArrayList<>();
        Unit tried = Unit.empty(unit.name(), unit.start())
                .edit()
                .law(unit.law())
                .lawValues(unit.lawValues())
                .holidays(unit.holidays())
                .accounting(unit.accounting())
                .fridayNightInWeekend(unit.fridayNightInWeekend())
                .build()
                .with(Staffing.of(unit));
        if (shortest == 0) {
            tried = unit;
        } else {
            Staffing staffing = Staffing.of(unit);
            Outcome<Designs> designs = ShiftDesigner.design(
                    new ShiftRequest(
                            Curve.of(
                                    staffing.workload().total().isZero()
                                            ? StaffingEdits.workloadOfNeeds(unit)
                                            : staffing.workload()),
                            staffing.options()
                                    .with(ShiftOption.SHORTEST, shortest)
                                    .with(ShiftOption.LONGEST, longest),
                            staffing.starts()),
                    search.part(search.remaining().dividedBy(4)));
            if (designs.proposal().isEmpty()) {
                return new Result(this, null, null, List.of(said.ending(designs)));
            }
            List<Rule> kept = unit.rules().stream()
                    .filter(rule -> suitsAnyShifts(unit, rule))
                    .toList();
            if (kept.size() < unit.rules().size()) {
                remarks.add(words.say("whatif.rulesLeftOut", unit.rules().size() - kept.size()));
            }
            tried = StaffingEdits.withDesign(tried, designs.proposal().get().chosen(), words)
                    .edit()
                    .rules(kept)
                    .build();
        }
        if (weekends > 0) {
            tried = tried.edit()
                    .rules(Lists.plus(
                            Lists.without(
                                    tried.rules(),
                                    rule -> rule.kind().equals("weekend-rhythm")
                                            || rule.kind().equals("weekend-pattern")),
                            Rule.of("weekend-rhythm").with("max", 1).with("weeks", weekends)))
                    .build();
        }
        if (TeamBounds.of(tried).least() == 0) {
            return new Result(this, null, null, List.of(words.capitalised(words.say("size.noNeeds")) + "."));
        }
        Outcome<Sizing> outcome = TeamSizer.size(tried, search, sizing -> {});
        if (!(outcome instanceof Outcome.Best)) {
            remarks.addAll(said.remarks(tried, outcome).stream().limit(2).toList());
        }
        return new Result(this, tried, outcome.proposal().orElse(null), remarks);
    }

    private static boolean suitsAnyShifts(Unit unit, Rule rule) {
        return rule.scope().equals(Scope.EVERYONE)
                && rule.terms().values().stream().noneMatch(Term.Colleague.class::isInstance)
                && rule.codeNames().stream()
                        .noneMatch(name -> unit.shifts().stream()
                                        .anyMatch(shift -> shift.code().value().equals(name))
                                || unit.groups().stream()
                                        .anyMatch(group -> group.name().equals(name)));
    }

    /** The results side by side. */
    public static Comparison compare(Words words, List<Result> results) {
        Comparison.Builder<Result> table = new Comparison.Builder<>(results);
        Function<Result, Optional<Unit>> unit = result -> Optional.ofNullable(result.unit());
        Function<Result, Optional<Sizing>> sizing = result -> Optional.ofNullable(result.sizing());
        Function<Result, Optional<CycleFigures>> figures =
                sizing.andThen(found -> found.map(each -> CycleFigures.of(each.unit(), each.cycle())));
        table.add(
                words.say("shifts.title"),
                unit,
                each -> each.shifts().stream()
                        .filter(Shift::covers)
                        .map(shift -> shift.times().last().slots().stream()
                                .map(TimeSlot::toString)
                                .collect(joining(" + ")))
                        .collect(joining(", ")),
                each -> 0);
        table.add(words.say("whatif.people"), sizing, each -> String.valueOf(each.people()), Sizing::people);
        table.add(
                words.say("whatif.hours"),
                unit.andThen(found -> found.map(Budget::of)),
                budget -> words.text(budget.week()),
                budget -> (double) budget.week().toMinutes());
        table.add(
                words.say("whatif.equivalents"),
                unit.andThen(found -> found.map(Budget::of)),
                budget -> words.text(budget.equivalents()),
                budget -> budget.equivalents().doubleValue());
        table.add(
                words.say("whatif.weeks"),
                sizing,
                each -> String.valueOf(each.cycle().weeks()),
                each -> 0);
        table.add(words.say("whatif.week"), figures, each -> words.text(each.averageWeek()), each -> 0);
        for (Quality.Aspect aspect : Quality.Aspect.values()) {
            table.add(
                    QualityWords.name(words, aspect),
                    figures.andThen(found -> found.flatMap(each -> each.quality().stream()
                            .filter(figure -> figure.aspect() == aspect)
                            .findFirst())),
                    figure -> QualityWords.value(words, figure),
                    figure -> List.of(Quality.Level.values()).indexOf(figure.level()));
        }
        return table.build(
                "whatif.title",
                result -> result.setUp().shifts(words) + " · " + result.setUp().weekends(words),
                Result::remarks);
    }
}
