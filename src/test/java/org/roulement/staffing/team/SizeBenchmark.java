package org.roulement.staffing.team;

import java.time.Duration;
import org.roulement.Units;
import org.roulement.core.unit.Unit;
import org.roulement.demo.Demo;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.staffing.ShiftOption;
import org.roulement.staffing.StaffingEdits;
import org.roulement.staffing.search.ShiftDesigner;
import org.roulement.staffing.search.ShiftRequest;
import org.roulement.staffing.whatif.WhatIfEdits;

/** Sizes the demo ward and some variants of it, in the time that the command allows for each answer. */
public final class SizeBenchmark {
    private static final Duration LIMIT = Duration.ofSeconds(25);

    private SizeBenchmark() {}

    public static void main(String[] arguments) {
        Unit demo = Demo.ward(Units.JSON, Units.ENGLISH, Units.START);
        Unit graded = demo.edit().grades(demo.skills()).build();
        size("demo", demo);
        size("with grades", graded);
        size("one weekend in 3", WhatIfEdits.oneWeekendIn(demo, 3));
        size("with grades, one weekend in 3", WhatIfEdits.oneWeekendIn(graded, 3));
        size("with grades, shifts of 12 h", designed(graded, 720));
        size("with grades, shifts of 7 to 12 h", designed(graded, 420));
    }

    private static Unit designed(Unit unit, int shortest) {
        ShiftRequest request = StaffingEdits.request(unit, Units.START).with(ShiftOption.SHORTEST, shortest);
        return StaffingEdits.withDesign(
                unit,
                ShiftDesigner.design(request, Units.search().part(LIMIT.dividedBy(3)))
                        .proposal()
                        .orElseThrow()
                        .chosen(),
                Units.ENGLISH);
    }

    private static void size(String name, Unit unit) {
        Search working = new Search(LIMIT, 1);
        Team team = WorkingTeam.any(Team.counted(unit, Units.START), working, partial -> {})
                .proposal()
                .orElseThrow();
        System.out.printf(
                "%s: %d at their contracts, %s cycles, in %.1f s; ",
                name,
                team.people(),
                team.hasCycles() ? "with" : "without",
                working.elapsed().toMillis() / 1000.0);
        Search least = new Search(LIMIT, 1);
        Outcome<Sizing> smallest = TeamSizer.size(unit, least, sizing -> {});
        System.out.printf(
                "sums %d, smallest %s, in %.1f s%n",
                TeamBounds.of(unit).least(),
                smallest.proposal()
                        .map(sizing -> sizing.people() + ", undecided " + sizing.undecided())
                        .orElse("none"),
                least.elapsed().toMillis() / 1000.0);
    }
}
