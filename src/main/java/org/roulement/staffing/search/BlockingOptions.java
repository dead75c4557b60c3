package org.roulement.staffing.search;

import static org.roulement.staffing.ShiftOption.BREAK;
import static org.roulement.staffing.ShiftOption.HANDOVER;
import static org.roulement.staffing.ShiftOption.LONGEST;
import static org.roulement.staffing.ShiftOption.MIDNIGHT;
import static org.roulement.staffing.ShiftOption.SHORTEST;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.roulement.core.base.Message;
import org.roulement.core.base.TimeSlot;
import org.roulement.engine.Explanation;
import org.roulement.engine.Search;

/** Explains why no design exists: lifts each option in turn, and names those without which the curve can be covered. */
final class BlockingOptions {
    private BlockingOptions() {}

    static Explanation of(ShiftRequest request, Search search) {
        List<Message> reasons = new ArrayList<>();
        new IntervalCover(request, request.candidates())
                .gap()
                .ifPresent(minute -> reasons.add(Message.of("design.unreached", Hours.time(minute))));
        Map<Message, ShiftRequest> lifted = new LinkedHashMap<>();
        lifted.put(Message.of("design.starts"), request.withAnyStart());
        lifted.put(Message.of("design.midnight"), request.with(MIDNIGHT, 1));
        lifted.put(
                request.otherBreaks().isEmpty()
                        ? Message.of("design.break", request.minutes(BREAK))
                        : Message.of("design.allBreaks"),
                request.withNoBreak());
        lifted.put(Message.of("design.handover", request.minutes(HANDOVER)), request.with(HANDOVER, 0));
        lifted.put(Message.of("design.shortest", request.minutes(SHORTEST)), request.with(SHORTEST, request.grid()));
        lifted.put(Message.of("design.longest", request.minutes(LONGEST)), request.with(LONGEST, TimeSlot.DAY));
        int before = reasons.size();
        lifted.forEach((option, without) -> {
            if (!without.equals(request) && canCover(without, search)) {
                reasons.add(option);
            }
        });
        if (reasons.size() == before) {
            reasons.add(Message.of("design.several"));
        }
        return new Explanation(reasons, List.of(), false, List.of());
    }

    private static boolean canCover(ShiftRequest request, Search search) {
        List<Hours> candidates = request.candidates();
        IntervalCover intervals = new IntervalCover(request, candidates);
        return intervals.gap().isEmpty()
                && Stream.of(intervals.fewest(), candidates)
                        .anyMatch(shifts -> new CoverModel(request, shifts, request.grid())
                                .program
                                .relaxed(search)
                                .proposal()
                                .isPresent());
    }
}
