package org.roulement.planning.advice;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Absences;
import org.roulement.core.entry.Change;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;

/**
 * What granting an absence would take.
 *
 * @param mended the planning with the absence, and the changes that make up for it
 * @param gaps those that are new, or deeper
 * @param missing how many more places are empty than without it
 */
public record AbsenceImpact(
        PlanningProposal mended, List<Change> changes, Reasons reasons, List<Gap> gaps, int missing) {
    /** Mends only what one of a unit's absences breaks, and no day before today. */
    public static RelaxRequest request(Unit unit, Absence absence, LocalDate today) {
        return RelaxRequest.within(unit, absence.dates().widened(RelaxRequest.NEARBY_DAYS))
                .notBefore(today)
                .repairing(List.of(absence));
    }

    public static AbsenceImpact of(RelaxRequest request, Absence absence, Search search) {
        PlanningProposal mended =
                Relaxation.relax(request, search, proposal -> {}).proposal().orElseThrow();
        Unit without = lifted(request.unit(), absence);
        Map<List<Object>, Integer> before =
                Gaps.of(without, request.days()).stream().collect(Collectors.toMap(AbsenceImpact::key, Gap::missing));
        ToIntFunction<Gap> deeper = gap -> gap.missing() - before.getOrDefault(key(gap), 0);
        List<Gap> gaps = Lists.without(Gaps.of(mended.unit(), request.days()), gap -> deeper.applyAsInt(gap) <= 0);
        return new AbsenceImpact(
                mended,
                new ChangeGroups(request, mended.unit())
                        .all().stream()
                                .flatMap(List::stream)
                                .sorted(Comparator.comparing(Change::date))
                                .toList(),
                new Reasons(mended.unit(), new LoweredPlanning(mended.unit(), request.period())),
                gaps,
                gaps.stream().mapToInt(deeper).sum());
    }

    /** An absence in another part of the same days stays. */
    static Unit lifted(Unit unit, Absence absence) {
        return unit.edit()
                .absences(unit.absences().stream()
                        .flatMap(each -> (absence.isWhole() || Objects.equals(each.part(), absence.part())
                                        ? Absences.cut(List.of(each), absence.person(), absence.dates())
                                        : List.of(each))
                                .stream())
                        .toList())
                .build();
    }

    private static List<Object> key(Gap gap) {
        return List.of(gap.date(), gap.place());
    }

    public int people() {
        return (int) changes.stream().map(Change::person).distinct().count();
    }
}
