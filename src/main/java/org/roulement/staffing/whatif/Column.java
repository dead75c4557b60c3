package org.roulement.staffing.whatif;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.io.text.Words;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.team.Job;
import org.roulement.staffing.team.Jobs;
import org.roulement.staffing.team.Team;
import org.roulement.staffing.team.WorkingTeam;

/**
 * Today's way of working, or a what-if, with the team that it takes.
 *
 * @param whatIf null for today
 */
public record Column(@Nullable WhatIf whatIf, Variant variant, Team team, List<Integer> contracts) {
    /** Today, then each what-if, by the sums alone. */
    public static List<Column> all(Unit unit, LocalDate today, Words words) {
        return Stream.concat(
                        Stream.of(of(null, new Variant(unit, List.of(), List.of()), today)),
                        Staffing.of(unit).whatIfs().stream()
                                .map(whatIf -> of(whatIf, Variant.of(unit, whatIf, today, words), today)))
                .toList();
    }

    private static Column of(@Nullable WhatIf whatIf, Variant variant, LocalDate today) {
        Unit unit = variant.unit();
        return new Column(
                whatIf,
                variant,
                Team.counted(unit, today),
                Jobs.present(unit, today).stream()
                        .map(person -> Job.percent(unit, person))
                        .toList());
    }

    /** Seeks each column's cycles in turn, and tells the listener as they come. */
    public static Outcome<List<Column>> withCycles(
            List<Column> columns, Search search, Consumer<List<Column>> listener) {
        List<Column> done = columns;
        for (int index = 0; index < columns.size() && !search.isOver(); index++) {
            Column column = columns.get(index);
            Team team = WorkingTeam.design(
                            column.team,
                            search.part(search.remaining().dividedBy(columns.size() - index)),
                            partial -> {})
                    .proposal()
                    .orElseThrow();
            done = Lists.with(done, index, new Column(column.whatIf, column.variant, team, column.contracts));
            listener.accept(done);
        }
        return new Outcome.Best<>(done);
    }

    public String name(Words words) {
        return whatIf == null ? words.say("whatif.today") : whatIf.name();
    }
}
