package org.roulement.core.validation;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Limits;
import org.roulement.core.entry.Campaign;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.entry.StaffRequest;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;

/** Checks campaigns, what the team has asked for, calls to it, and outside help. */
final class RequestValidator {

    private final Unit unit;
    private final Names names;

    RequestValidator(Unit unit, Names names) {
        this.unit = unit;
        this.names = names;
    }

    void validate() {
        Checks.each("leaveRequests", unit.leaveRequests(), (place, request) -> {
            Checks.between(place + ".choice", request.rank(), 1, LeaveRequest.MOST_CHOICES);
            Checks.require(request.refused() || request.why() == null, place + ".why", "campaign.notRefused");
        });
        Checks.each("campaigns", unit.campaigns(), this::campaign);
        Checks.each("staffRequests", unit.staffRequests(), this::request);
        Checks.each("contacts", unit.contacts(), (place, contact) -> names.person(place + ".person", contact.person()));
        Checks.each("outsideHelp", unit.outsideHelp(), (place, help) -> names.shift(place + ".shift", help.shift()));
    }

    private void campaign(String place, Campaign campaign) {
        Checks.require(
                campaign.period().length() <= 7 * Campaign.MOST_WEEKS,
                place,
                "input.periodTooLong",
                campaign.period().length(),
                7 * Campaign.MOST_WEEKS);
        Checks.require(
                unit.campaigns().stream()
                                .filter(other -> other.period().overlaps(campaign.period()))
                                .count()
                        == 1,
                place,
                "campaign.overlaps");
        Checks.between(place + ".weeks", requireNonNullElse(campaign.weeks(), 1), 1, Campaign.MOST_WEEKS);
        Checks.between(place + ".gaps", campaign.gaps(), 0, Need.NO_LIMIT);
        campaign.mostAway().forEach((job, most) -> Checks.between(place + ".mostAway." + job, most, 0, Limits.PEOPLE));
        Checks.each(place + ".parents", campaign.parents(), names::person);
        Checks.each(place + ".gaveWay", campaign.gaveWay(), names::person);
    }

    private void request(String place, StaffRequest request) {
        names.person(place + ".person", request.person());
        boolean swap = request.kind() == StaffRequest.Kind.SWAP;
        onlyIf(request.kind() == StaffRequest.Kind.WISH, place + ".code", request.code());
        onlyIf(swap, place + ".with", request.with());
        Checks.require(swap || request.inReturn() == null, place + ".inReturn", "request.notOfKind");
        Checks.require(
                request.kind() == StaffRequest.Kind.EXTRA || request.dates().length() == 1,
                place + ".to",
                "request.oneDay");
        if (request.code() != null) {
            names.shiftOrRest(place + ".code", request.code());
        }
        if (request.with() != null) {
            names.person(place + ".with", request.with());
            Checks.require(!request.with().equals(request.person()), place + ".with", "swap.samePerson");
        }
    }

    private static void onlyIf(boolean needed, String place, @Nullable Object value) {
        Checks.require(needed == (value != null), place, needed ? "input.missing" : "request.notOfKind");
    }
}
