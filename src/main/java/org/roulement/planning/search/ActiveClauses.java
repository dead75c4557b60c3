package org.roulement.planning.search;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.TeamClause;
import org.roulement.core.unit.PlanningGoal;

/**
 * The clauses that the cells which may change can touch, each with the most that it may be missed by. A binding one
 * that holds must go on holding, and one that is broken may only get better. So the planning as it stands is always an
 * answer, however bad its past, and no rule is ever broken to fill a place.
 */
final class ActiveClauses {
    static final int ANY = Integer.MAX_VALUE;

    /** One rule's clauses. Everyone who is under it on the same terms shares the instance. */
    static final class Bundle {
        final List<Clause> clauses;
        final int account;
        final int weight;
        final int allowed;
        final boolean personal;

        Bundle(List<Clause> clauses, Provision provision, int weight, int allowed) {
            this(
                    clauses,
                    Score.account(provision.part().orElseThrow()),
                    weight,
                    allowed,
                    provision.kind().reads() == RuleKind.Reads.OWN_ROW);
        }

        Bundle(List<Clause> clauses, int account, int weight, int allowed, boolean personal) {
            this.clauses = clauses;
            this.account = account;
            this.weight = weight;
            this.allowed = allowed;
            this.personal = personal;
        }
    }

    /** A clause on several people. */
    record Shared(TeamClause clause, int account, int weight, int allowed) {}

    /**
     * By person: their rules as written ({@code strict}), and with each clause that is already broken allowed its
     * present breach ({@code lenient}).
     */
    final List<List<Bundle>> strict = new ArrayList<>();

    final List<List<Bundle>> lenient = new ArrayList<>();
    final List<Shared> team = new ArrayList<>();
    private final Cells cells;

    ActiveClauses(Cells cells) {
        this.cells = cells;
        IdentityHashMap<Lowered, Bundle> known = new IdentityHashMap<>();
        for (int person = 0; person < cells.people(); person++) {
            List<Bundle> meant = new ArrayList<>();
            List<Bundle> taken = new ArrayList<>();
            for (Lowered rule : Lists.without(
                    cells.lowered.rulesOf(person),
                    each -> each.provision().part().isEmpty())) {
                Bundle bundle = known.computeIfAbsent(rule, this::bundle);
                meant.add(bundle);
                taken.addAll(eased(bundle, rule.provision(), person));
            }
            List<Clause> weeks = PartTimeWeeks.of(cells, person);
            if (!weeks.isEmpty()) {
                Bundle kind = new Bundle(weeks, Score.account(PlanningGoal.KINDNESS), ChangeCosts.LONG_WEEK, ANY, true);
                meant.add(kind);
                taken.add(kind);
            }
            // A repair leaves alone what was broken before.
            strict.add(cells.request.repairs() ? taken : meant);
            lenient.add(taken);
        }
        cells.lowered.teamRules().stream()
                .filter(rule -> rule.provision().part().isPresent())
                .forEach(rule -> rule.teamClauses().stream()
                        .filter(clause -> clause.touches(cells.first, cells.last))
                        .forEach(clause -> team.add(new Shared(
                                clause,
                                Score.account(rule.provision().part().orElseThrow()),
                                rule.isBinding()
                                                && wasBrokenBefore(
                                                        () -> clause.primitive().breach(cells.unharmed))
                                        ? 0
                                        : rule.provision().weight(),
                                rule.isBinding() ? clause.primitive().breach(cells.original) : ANY))));
    }

    private Bundle bundle(Lowered rule) {
        return new Bundle(
                Lists.without(rule.clauses(), clause -> !clause.touches(cells.first, cells.last)),
                rule.provision(),
                rule.provision().weight(),
                rule.isBinding() ? 0 : ANY);
    }

    private boolean wasBrokenBefore(IntSupplier breach) {
        return cells.request.repairs() && breach.getAsInt() > 0;
    }

    private List<Bundle> eased(Bundle bundle, Provision provision, int person) {
        Predicate<Clause> holds =
                clause -> bundle.allowed == ANY || clause.primitive().breach(cells.original[person]) == 0;
        if (bundle.clauses.stream().allMatch(holds)) {
            return List.of(bundle);
        }
        return Stream.concat(
                        Stream.of(new Bundle(
                                bundle.clauses.stream().filter(holds).toList(), provision, bundle.weight, 0)),
                        Lists.without(bundle.clauses, holds).stream()
                                .map(clause -> new Bundle(
                                        List.of(clause),
                                        provision,
                                        wasBrokenBefore(() -> clause.primitive().breach(cells.unharmed[person]))
                                                ? 0
                                                : bundle.weight,
                                        clause.primitive().breach(cells.original[person]))))
                .toList();
    }
}
