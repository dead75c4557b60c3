package org.roulement.core.rules;

/**
 * By how much rules are missed. A day or a time missed counts as much as an hour.
 *
 * @param breach of binding rules
 * @param pressing of wishes of high priority
 * @param wishes of the other wishes
 */
public record Cost(long breach, long pressing, long wishes) {
    public static final Cost NONE = new Cost(0, 0, 0);

    /** One of the three totals. */
    public enum Part {
        BREACH,
        PRESSING,
        WISHES
    }

    /** The cost of missing a provision by so many units. */
    public static Cost of(Provision provision, long missed) {
        long amount = missed * provision.weight();
        return provision
                .part()
                .map(part -> new Cost(
                        part == Part.BREACH ? amount : 0,
                        part == Part.PRESSING ? amount : 0,
                        part == Part.WISHES ? amount : 0))
                .orElse(NONE);
    }

    public Cost plus(Cost other) {
        return new Cost(breach + other.breach, pressing + other.pressing, wishes + other.wishes);
    }
}
