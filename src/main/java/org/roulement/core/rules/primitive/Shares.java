package org.roulement.core.rules.primitive;

import java.util.List;
import java.util.function.IntConsumer;

/**
 * Something shared out by weight: each member's amount stays less than a leeway from their part of everyone's. With a
 * leeway of 1, that is their part rounded up or down, which is always within reach of whole numbers.
 */
public record Shares(List<Member> members, int leeway) implements TeamPrimitive {
    /** Someone's amount, whose own bounds are ignored, and their weight, which is at least 1. */
    public record Member(int person, Total amount, int weight) {}

    public long weight() {
        return members.stream().mapToLong(Member::weight).sum();
    }

    public long total(byte[][] rows) {
        return members.stream()
                .mapToLong(member -> member.amount().total(rows[member.person()]))
                .sum();
    }

    /** How many units a member would have to give or take to come within the leeway. */
    public int miss(Member member, byte[][] rows, long total, long weight) {
        long off = Math.abs(weight * member.amount().total(rows[member.person()]) - member.weight() * total);
        return (int) Math.max(0, off / weight - leeway + 1);
    }

    @Override
    public int breach(byte[][] rows) {
        long total = total(rows);
        long weight = weight();
        return members.stream()
                .mapToInt(member -> miss(member, rows, total, weight))
                .sum();
    }

    @Override
    public void forEachDay(IntConsumer action) {
        members.forEach(member -> member.amount().forEachDay(action));
    }
}
