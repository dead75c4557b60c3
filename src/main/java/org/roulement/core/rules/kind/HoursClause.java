package org.roulement.core.rules.kind;

import java.util.function.ToIntFunction;

/**
 * What a rule demands of the hours of some days.
 *
 * @param first with {@code last}, the days whose hours can change the answer
 * @param readsPay whether it counts paid time, which more work can lessen by making a break due
 * @param breach by how much the hours miss it; 0 when it holds
 */
public record HoursClause(int first, int last, boolean readsPay, ToIntFunction<WorkedDays> breach) {}
