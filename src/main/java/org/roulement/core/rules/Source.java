package org.roulement.core.rules;

import org.roulement.core.rules.data.Rule;
import org.roulement.core.work.Need;

/** Where a demand comes from, so that a finding can cite it. */
public sealed interface Source {
    /** An article of the unit's law. */
    record Law(LawPack.Article article) implements Source {}

    /** The unit's n-th rule, from 0. */
    record Own(int index, Rule rule) implements Source {}

    /** What the team list says of some people, or a cycle's own settings of it. */
    record Team() implements Source {}

    /** One of the unit's needs. */
    record Demand(Need need) implements Source {}
}
