package org.roulement.leave.search;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Formula;
import org.roulement.engine.sat.Goal;
import org.roulement.engine.sat.Linear;
import org.roulement.engine.sat.Lit;
import org.roulement.leave.Wish;
import org.roulement.planning.search.AbsenceModel;

/** A small campaign and its planning as one CP-SAT model, which proves a decision best. */
final class ExactGranting {
    /** About twenty people over a month. */
    private static final int MOST_CELLS = 640;

    /** The most ways in which one person's wishes can be answered. */
    private static final int MOST_OPTIONS = 32;

    /** The requests to grant, and the shifts that go with them. */
    record Answer(Set<LeaveRequest> granted, Unit shifts) {}

    private ExactGranting() {}

    /** Part of a day changes the cover in a way that the model does not follow. */
    static boolean isWithinReach(GrantRequest request, List<Wish> wishes) {
        return request.unit().people().size() * request.period().length() <= MOST_CELLS
                && wishes.stream()
                        .flatMap(wish -> wish.choices().stream())
                        .allMatch(choice -> choice.absence().isWhole())
                && wishes.stream()
                        .collect(Collectors.toMap(
                                Wish::person, wish -> wish.choices().size() + 1.0, (one, other) -> one * other))
                        .values()
                        .stream()
                        .allMatch(options -> options <= MOST_OPTIONS);
    }

    /** The choices are held by the campaign's terms alone: here the planning itself says what can be covered. */
    static Outcome<Answer> solve(GrantRequest request, List<Wish> wishes, ChoiceModel choices, Search search) {
        Formula formula = choices.formula;
        AbsenceModel planning = new AbsenceModel(
                formula,
                request::adapting,
                request.unit().people().stream()
                        .map(person -> options(
                                choices,
                                Lists.without(wishes, wish -> !wish.person().equals(person.id()))))
                        .toList(),
                search);
        if (search.isOver()) {
            return new Outcome.NoAnswer<>();
        }
        List<Linear> costs = Stream.of(
                        List.of(
                                planning.breach(),
                                formula.over(
                                        planning.uncovered(), request.terms().gaps(), Lit.TRUE)),
                        choices.costs(),
                        planning.goals())
                .flatMap(List::stream)
                .toList();
        return CpSat.solve(
                        formula,
                        costs.stream()
                                .map(cost -> Goal.ranked(cost, search.remaining()))
                                .toList(),
                        search,
                        CpSat.Style.THOROUGH,
                        solution -> {})
                .map(solution -> new Answer(choices.read(solution), planning.shifts(solution)));
    }

    private static List<AbsenceModel.Option> options(ChoiceModel choices, List<Wish> wishes) {
        List<AbsenceModel.Option> options = List.of(new AbsenceModel.Option(List.of(), Lit.TRUE));
        for (Wish wish : wishes) {
            Lit none = choices.formula
                    .any(wish.choices().stream().map(choices::lit).toList())
                    .not();
            options = options.stream()
                    .flatMap(before -> Stream.concat(
                            Stream.of(new AbsenceModel.Option(
                                    before.absences(), choices.formula.all(List.of(before.taken(), none)))),
                            wish.choices().stream()
                                    .map(choice -> new AbsenceModel.Option(
                                            Lists.plus(before.absences(), choice.absence()),
                                            choices.formula.all(List.of(before.taken(), choices.lit(choice)))))))
                    .filter(option -> !option.taken().equals(Lit.FALSE))
                    .toList();
        }
        return options;
    }
}
