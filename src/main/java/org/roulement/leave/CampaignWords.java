package org.roulement.leave;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.entry.Campaign;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.entry.Refusal;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.io.text.Words;
import org.roulement.leave.search.Decision;

/** A campaign's terms and what became of each request, in words that can be read out. */
public final class CampaignWords {
    private final Words words;
    private final Unit unit;

    public CampaignWords(Words words, Unit unit) {
        this.words = words;
        this.unit = unit;
    }

    /** A sentence for each term. */
    public List<String> terms(Campaign campaign) {
        List<String> said = new ArrayList<>();
        Optional.ofNullable(campaign.weeks()).ifPresent(weeks -> said.add(words.say("campaign.term.weeks", weeks)));
        if (!campaign.mostAway().isEmpty()) {
            said.add(words.say(
                    "campaign.term.away",
                    campaign.mostAway().entrySet().stream()
                            .map(most -> most.getKey().isEmpty()
                                    ? String.valueOf(most.getValue())
                                    : most.getValue() + " (" + most.getKey() + ")")
                            .toList()));
        }
        if (!campaign.parents().isEmpty() && !campaign.schoolHolidays().isEmpty()) {
            said.add(words.say("campaign.term.parents"));
        }
        if (!campaign.gaveWay().isEmpty()) {
            said.add(words.say("campaign.term.gaveWay"));
        }
        return said;
    }

    /** "First choice: 18. Second choice: 7. No place is left empty…" */
    public String figures(Decision decision) {
        List<String> counts = new ArrayList<>();
        decision.byRank().forEach((rank, count) -> counts.add(words.say("campaign.got", count, choice(rank))));
        if (decision.unserved() > 0) {
            counts.add(words.say("campaign.leftOut", decision.unserved()));
        }
        return words.say(
                "campaign.figures",
                decision.wishes().size(),
                counts,
                decision.report().uncovered(),
                decision.report().changed());
    }

    public String ending(Outcome<Decision> outcome) {
        return words.say(
                outcome instanceof Outcome.Best
                        ? "campaign.best"
                        : outcome instanceof Outcome.Found ? "campaign.found" : "campaign.noAnswer");
    }

    /** "1st choice". */
    public String choice(int rank) {
        return words.say(
                rank == 1
                        ? "campaign.choice1"
                        : rank == 2 ? "campaign.choice2" : rank == 3 ? "campaign.choice3" : "campaign.choiceN",
                rank);
    }

    /** A line for each annual leave that someone has in a period. */
    public List<String> granted(PersonId person, DateRange period) {
        return unit.absences().stream()
                .filter(absence -> absence.person().equals(person)
                        && absence.dates().overlaps(period)
                        && unit.absenceKind(absence.code())
                                .map(AbsenceKind::account)
                                .isPresent())
                .sorted(Comparator.comparing(absence -> absence.dates().first()))
                .map(absence -> words.say("slip.granted", dates(absence)))
                .toList();
    }

    /** Those of their requests that were refused, and not just made needless. */
    public List<LeaveRequest> refused(PersonId person, DateRange period) {
        return unit.leaveRequests().stream()
                .filter(request -> request.refused()
                        && !request.isNeedless()
                        && request.person().equals(person)
                        && request.absence().dates().overlaps(period))
                .sorted(Comparator.comparing(LeaveRequest::wish).thenComparingInt(LeaveRequest::rank))
                .toList();
    }

    /** The dates that were found for them, unless they have been granted since. */
    public List<Absence> offers(PersonId person, DateRange period) {
        return refused(person, period).stream()
                .flatMap(request ->
                        Optional.ofNullable(request.why())
                                .map(Refusal::instead)
                                .map(request.absence()::withDates)
                                .stream())
                .filter(offer -> unit.absences().stream()
                        .noneMatch(absence -> absence.person().equals(person)
                                && absence.dates().overlaps(offer.dates())))
                .toList();
    }

    /** What follows {@link #granted} on their slip: each refusal with its reason, then the nearest dates. */
    public List<String> refusals(PersonId person, DateRange period) {
        return Stream.concat(
                        refused(person, period).stream()
                                .map(request -> (words.say(
                                                        "slip.refused",
                                                        request.choice() == null
                                                                ? dates(request.absence())
                                                                : choice(request.rank()) + ", "
                                                                        + dates(request.absence()))
                                                + " " + reason(request))
                                        .strip()),
                        offers(person, period).stream().map(offer -> words.say("slip.instead", dates(offer))))
                .toList();
    }

    /** It names no colleague. Empty for a request that was refused by hand. */
    public String reason(LeaveRequest request) {
        Refusal why = request.why();
        if (why == null) {
            return "";
        }
        DateRange days = requireNonNullElse(why.days(), request.absence().dates());
        return words.say(
                        "refusal." + why.cause(),
                        words.say(
                                days.length() == 1
                                        ? "slip.onDay"
                                        : request.absence().dates().minus(days).isEmpty()
                                                ? "slip.onThese"
                                                : "slip.onDays",
                                words.dates().brief(days.first()),
                                words.dates().brief(days.last())),
                        why.number())
                + (why.otherwise() == null ? "" : " " + words.say("otherwise." + why.otherwise()));
    }

    private String dates(Absence absence) {
        return words.dates().brief(absence.dates())
                + (absence.code().equals(unit.annualLeave()) ? "" : " (" + absence.code() + ")")
                + (absence.isWhole() ? "" : " (" + words.say("print.partOfDay").toLowerCase(words.locale()) + ")");
    }
}
