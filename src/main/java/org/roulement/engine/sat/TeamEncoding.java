package org.roulement.engine.sat;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.Roles;
import org.roulement.core.rules.primitive.Joint;
import org.roulement.core.rules.primitive.Shares;
import org.roulement.core.rules.primitive.TeamPrimitive;

/** Everyone's rows in a formula, and the encoding of the covers and of the primitives on several people. */
public final class TeamEncoding {
    private final Formula formula;
    private final IdentityHashMap<Roles, List<Linear>> holders = new IdentityHashMap<>();
    private final IntFunction<RowEncoding> rows;

    /** Takes each person's row, by rank. */
    public TeamEncoding(Formula formula, IntFunction<RowEncoding> rows) {
        this.formula = formula;
        this.rows = rows;
    }

    /** The headcount of a cover's own people, without stand-ins from higher grades. */
    public Linear own(Cover cover) {
        Roles.Place role = cover.role();
        if (role != null) {
            return holders.computeIfAbsent(role.roles(), this::holders).get(role.index());
        }
        Linear own = new Linear();
        cover.people()
                .forEach(person -> cover.shifts()
                        .forEach(starts -> own.add(rows.apply(person).in(starts.cell(), starts.codes()), 1)));
        return own;
    }

    /** A literal for each person and role that they may hold. */
    private List<Linear> holders(Roles roles) {
        Map<Integer, Linear> held = new TreeMap<>();
        List<Linear> holders = new ArrayList<>();
        for (Roles.Role role : roles.all()) {
            Linear count = new Linear();
            for (int person : role.people()) {
                Lit there = rows.apply(person)
                        .in(roles.shift().cell(), roles.shift().codes());
                if (!there.equals(Lit.FALSE)) {
                    Lit holds = formula.newLit();
                    count.add(holds, 1);
                    held.computeIfAbsent(person, first -> new Linear().add(there, -1))
                            .add(holds, 1);
                }
            }
            formula.requireAtMost(count, role.wanted());
            holders.add(count);
        }
        held.values().forEach(beyond -> formula.requireAtMost(beyond, 0));
        return holders;
    }

    /** A cover's own headcount, plus the spare people of higher grades. */
    public static Linear available(Formula formula, Cover cover, Function<Cover, Linear> own) {
        Cover above = cover.above();
        Linear available = new Linear().add(own.apply(cover), 1);
        return above == null
                ? available
                : available.add(formula.over(available(formula, above, own), above.least(), Lit.TRUE), 1);
    }

    public void require(TeamPrimitive primitive) {
        if (primitive instanceof Joint joint) {
            formula.requireWithin(total(joint), joint.min(), joint.max(), Lit.TRUE, happens(joint.minOnlyIf()));
        } else {
            formula.requireAtMost(breach(primitive), 0);
        }
    }

    /** What {@link TeamPrimitive#breach} gives. */
    public Linear breach(TeamPrimitive primitive) {
        if (primitive instanceof Joint joint) {
            return formula.outside(total(joint), joint.min(), joint.max(), Lit.TRUE, happens(joint.minOnlyIf()));
        }
        Shares shares = (Shares) primitive;
        long weight = shares.weight();
        List<Linear> amounts = shares.members().stream()
                .map(member -> formula.named(rows.apply(member.person()).total(member.amount())))
                .toList();
        Linear all = new Linear();
        amounts.forEach(amount -> all.add(amount, 1));
        Linear total = formula.named(all);
        Linear breach = new Linear();
        for (int i = 0; i < amounts.size(); i++) {
            Linear off = new Linear()
                    .add(amounts.get(i), weight)
                    .add(total, -shares.members().get(i).weight());
            Linear distance = formula.greatest(List.of(Linear.of(0), off, new Linear().add(off, -1)));
            breach.add(formula.over(formula.quotient(distance, weight), shares.leeway() - 1, Lit.TRUE), 1);
        }
        return breach;
    }

    private Linear total(Joint joint) {
        Linear total = new Linear();
        joint.events().forEach(event -> total.add(happens(event), 1));
        return total;
    }

    private Lit happens(List<Joint.Part> event) {
        return formula.all(event.stream()
                .map(part -> rows.apply(part.person()).matches(part.pattern()))
                .toList());
    }
}
