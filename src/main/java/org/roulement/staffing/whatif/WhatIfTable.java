package org.roulement.staffing.whatif;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.rules.Covers;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.check.Quality;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.io.pages.Comparison;
import org.roulement.io.text.QualityWords;
import org.roulement.io.text.Words;
import org.roulement.staffing.DesignWords;
import org.roulement.staffing.ShiftCosts;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.StaffingEdits;
import org.roulement.staffing.team.Posts;
import org.roulement.staffing.team.Team;
import org.roulement.staffing.team.TeamWords;

/** Today and its what-ifs side by side, for the screen and for paper. */
public final class WhatIfTable {
    private final Words words;
    private final List<Column> columns;
    private final Comparison.Builder<Column> table;
    private final TeamWords said;

    private WhatIfTable(Words words, List<Column> columns) {
        this.words = words;
        this.columns = columns;
        table = new Comparison.Builder<>(columns);
        said = new TeamWords(words);
    }

    public static Comparison of(Words words, List<Column> columns) {
        WhatIfTable rows = new WhatIfTable(words, columns);
        rows.team();
        rows.cycles();
        return rows.table.build("whatif.title", column -> column.name(words), rows::remarks);
    }

    private void team() {
        Function<Column, Optional<Team>> team = column ->
                Optional.of(column.team()).filter(each -> !each.parts().isEmpty());
        table.add(
                words.say("shifts.title"),
                Optional::of,
                column -> shifts(column.variant().unit()),
                column -> 0);
        table.add(words.say("whatif.people"), team, each -> String.valueOf(each.people()), Team::people);
        columns.stream()
                .filter(column -> column.team().parts().size() > 1)
                .flatMap(column -> column.team().parts().stream().map(part -> said.name(column.team(), part.posts())))
                .distinct()
                .forEach(job -> table.add(
                        "– " + job,
                        column -> column.team().parts().stream()
                                .map(Team.Part::posts)
                                .filter(posts -> said.name(column.team(), posts).equals(job))
                                .findFirst(),
                        posts -> String.valueOf(posts.people()),
                        Posts::people));
        table.add(
                words.say("whatif.equivalents"),
                team.andThen(found -> found.map(each -> Posts.equivalents(each.contracts()))),
                words::text,
                BigDecimal::doubleValue);
        table.add(
                words.say("whatif.onHand"),
                column -> Optional.of(column.contracts()).filter(contracts -> !contracts.isEmpty()),
                contracts -> words.say("whatif.having", contracts.size(), Posts.equivalents(contracts)),
                contracts -> 0);
        table.add(words.say("whatif.hours"), team, each -> words.text(each.hours()), each ->
                (double) each.hours().toMinutes());
        ShiftCosts costs = Staffing.of(columns.get(0).variant().unit()).costs();
        if (costs.isSet()) {
            table.add(
                    words.say("design.weekCost"),
                    team.andThen(found -> found.map(each -> each.cost(costs))),
                    new DesignWords(words)::money,
                    Long::doubleValue);
        }
    }

    private static String shifts(Unit unit) {
        return unit.usualNeeds().stream()
                .flatMap(need -> Covers.shiftsOf(unit, need.subject()).stream())
                .flatMap(code -> unit.shift(code).stream())
                .map(shift -> shift.times().last().slots().stream()
                        .map(TimeSlot::toString)
                        .collect(joining(" + ")))
                .distinct()
                .sorted()
                .collect(joining(", "));
    }

    /** Each quality is that of the cycle that fares worst on it. */
    private void cycles() {
        IdentityHashMap<Column, List<CycleFigures>> figures = new IdentityHashMap<>();
        columns.forEach(column -> figures.put(column, figures(column)));
        Function<Column, Optional<List<CycleFigures>>> found =
                column -> Optional.ofNullable(figures.get(column)).filter(all -> !all.isEmpty());
        table.add(
                words.say("whatif.weeks"),
                found,
                all -> words.text(
                        all.stream().map(each -> each.hoursByWeek().size()).toList()),
                all -> 0);
        table.add(
                words.say("whatif.week"),
                found,
                all -> words.text(all.stream()
                        .map(CycleFigures::averageWeek)
                        .max(Comparator.naturalOrder())
                        .orElseThrow()),
                all -> 0);
        table.add(
                words.say("whatif.unplanned"),
                column -> found.apply(column)
                        .map(all -> column.team().parts().stream()
                                .map(Team.Part::unplanned)
                                .reduce(Duration.ZERO, Duration::plus)),
                words::text,
                unplanned -> 0);
        for (Quality.Aspect aspect : Quality.Aspect.values()) {
            Comparator<Quality.Figure> worse = Comparator.comparing(Quality.Figure::level)
                    .thenComparingDouble(figure -> aspect == Quality.Aspect.WEEKENDS_OFF
                            ? -(double) figure.value() / figure.other()
                            : figure.value());
            table.add(
                    QualityWords.name(words, aspect),
                    found.andThen(all -> all.stream()
                            .flatMap(List::stream)
                            .flatMap(each -> each.quality().stream())
                            .filter(figure -> figure.aspect() == aspect)
                            .max(worse)),
                    figure -> QualityWords.value(words, figure),
                    figure -> List.of(Quality.Level.values()).indexOf(figure.level()));
        }
    }

    private static List<CycleFigures> figures(Column column) {
        return !column.team().hasCycles()
                ? List.of()
                : column.team().parts().stream()
                        .flatMap(part -> part.cycles().stream()
                                .map(cycle -> CycleFigures.of(part.seated().orElseThrow(), cycle)))
                        .toList();
    }

    private List<String> remarks(Column column) {
        Unit unit = column.variant().unit();
        List<String> remarks = new ArrayList<>();
        if (column.team().parts().isEmpty()) {
            remarks.add(words.say("sizing.noNeeds"));
        }
        column.team().parts().stream()
                .flatMap(part -> said.remarks(part).stream())
                .distinct()
                .forEach(remarks::add);
        if (!column.variant().lost().isEmpty()) {
            remarks.add(
                    words.say("whatif.lost", String.join(" · ", column.variant().lost())));
        }
        long idle = StaffingEdits.idleRules(unit);
        if (idle > 0) {
            remarks.add(words.say("design.idleRules", idle));
        }
        if (column.team().hasCycles()
                && !unit.fridayNightInWeekend()
                && unit.shifts().stream().anyMatch(Shift::isNight)
                && unit.rules().stream().anyMatch(rule -> rule.kind().startsWith("weekend"))) {
            remarks.add(words.say("whatif.fridayNights"));
        }
        return remarks;
    }
}
