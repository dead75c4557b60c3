package org.roulement.core.work;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Seat;

/**
 * What the manager has said of a cycle, beside its days.
 *
 * @param leaves the needs that its people could meet, and that it leaves to others
 * @param proRata whether part-timers work nights and weekends in proportion to their contract
 * @param givesRtt whether it may be longer than even its full-timers' contracts, who then have days of their own too
 * @param spareDays the weekdays that spare hours go to; none for Monday to Friday
 * @param spareAnywhere whether spare hours go wherever the goals are best served
 * @param reserve the shift that spare hours are worked as, if they are kept in reserve
 * @param crews the names of its lines, from 1
 * @param draft whether it is only kept to be compared, for as long as nobody follows it
 * @param draftSeats the lines and own days that a draft was designed with, for those of these people who take it
 */
@RecordBuilder
public record CycleOptions(
        List<Need.Subject> leaves,
        boolean proRata,
        boolean givesRtt,
        List<DayOfWeek> spareDays,
        boolean spareAnywhere,
        @Nullable Code reserve,
        Map<Integer, String> crews,
        boolean draft,
        Map<PersonId, Seat> draftSeats)
        implements CycleOptionsBuilder.With {
    public static final CycleOptions USUAL =
            new CycleOptions(List.of(), false, false, List.of(), false, null, Map.of(), false, Map.of());

    public CycleOptions {
        leaves = List.copyOf(leaves);
        spareDays = spareDays.stream().distinct().sorted().toList();
        draftSeats = Map.copyOf(draftSeats);
        crews = Collections.unmodifiableMap(new TreeMap<>(crews));
    }

    CycleOptions recoded(UnaryOperator<Code> change) {
        return withReserve(reserve == null ? null : change.apply(reserve))
                .withLeaves(leaves.stream()
                        .map(subject -> subject.shift() == null
                                ? subject
                                : new Need.Subject(change.apply(subject.shift()), null, subject.skill()))
                        .toList());
    }
}
