package org.roulement.requests;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.StaffRequest;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Priority;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.core.unit.Unit;

/** Filing and answering wishes, swaps and offers of extra work. */
public final class StaffRequests {
    private StaffRequests() {}

    /** Nothing if the unit has it already. The colleague's side of a swap that waits is their agreement to it. */
    public static Optional<Unit> filed(Unit unit, StaffRequest request) {
        Optional<StaffRequest> known = unit.staffRequests().stream()
                .filter(other -> areAlike(other, request))
                .findFirst();
        if (known.isEmpty()) {
            return Optional.of(unit.edit()
                    .staffRequests(Lists.plus(unit.staffRequests(), request))
                    .build());
        }
        return known.filter(other -> other.status() == StaffRequest.Status.WAITING
                        && !other.agreed()
                        && !other.person().equals(request.person()))
                .map(other -> replaced(unit, other, other.agreedByBoth()));
    }

    private static boolean areAlike(StaffRequest one, StaffRequest other) {
        return one.kind() == StaffRequest.Kind.SWAP
                ? other.kind() == one.kind()
                        && one.days().equals(other.days())
                        && one.concerns(other.person())
                        && one.concerns(requireNonNull(other.with()))
                : one.withStatus(other.status()).equals(other);
    }

    private static Unit replaced(Unit unit, StaffRequest old, StaffRequest request) {
        return unit.edit()
                .staffRequests(Lists.replacing(unit.staffRequests(), old, request))
                .build();
    }

    /** Those that are still to answer and the offers that still stand, the soonest first. */
    public static List<StaffRequest> waiting(Unit unit, LocalDate today) {
        return unit.staffRequests().stream()
                .filter(request -> request.status() == StaffRequest.Status.WAITING
                        && (request.kind() != StaffRequest.Kind.EXTRA
                                || !request.dates().last().isBefore(today)))
                .sorted(Comparator.comparing(request -> request.days().get(0)))
                .toList();
    }

    /** A swap is made. A wish becomes a rule that adapting keeps if it can. */
    public static Unit accepted(Unit unit, StaffRequest request) {
        Unit answered = replaced(unit, request, request.withStatus(StaffRequest.Status.ACCEPTED));
        return switch (request.kind()) {
            case SWAP -> Swap.made(answered, request);
            case WISH ->
                answered.edit()
                        .rules(Lists.plus(unit.rules(), rule(unit, request)))
                        .build();
            case EXTRA -> answered;
        };
    }

    private static Rule rule(Unit unit, StaffRequest wish) {
        Code code = requireNonNull(wish.code());
        return Rule.of("request")
                .withScope(Scope.of(List.of(wish.person())))
                .withForce(Force.IF_POSSIBLE)
                .withPriority(Priority.HIGH)
                .with("date", new Term.Day(wish.dates().first()))
                .withCodes("of", unit.isRest(code) ? Term.Codes.OFF : code.value());
    }

    public static Unit declined(Unit unit, StaffRequest request) {
        return replaced(unit, request, request.withStatus(StaffRequest.Status.DECLINED));
    }
}
