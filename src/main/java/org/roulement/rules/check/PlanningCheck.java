package org.roulement.rules.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.roulement.model.DateRange;
import org.roulement.model.Deviation;
import org.roulement.model.PersonId;
import org.roulement.model.Unit;
import org.roulement.rules.Cover;
import org.roulement.rules.Lowered;
import org.roulement.rules.LoweredPlanning;
import org.roulement.rules.Provision;
import org.roulement.rules.Severity;
import org.roulement.rules.kind.Breach;
import org.roulement.rules.primitive.Pattern;
import org.roulement.rules.time.Stretch;

/** Checks a planning over one period. Asked again after an edit, it judges again only the people whose days changed. */
public final class PlanningCheck {
    private final LoweredPlanning lowered;
    private final Stretch timeline;
    private final List<Pattern> weekends;
    private final List<List<Finding>> byPerson;
    private byte[][] judged;

    public PlanningCheck(LoweredPlanning lowered) {
        this.lowered = lowered;
        timeline = lowered.timeline();
        weekends = timeline.weekendsOff();
        byPerson = new ArrayList<>(Collections.nCopies(lowered.people(), List.of()));
        judged = new byte[lowered.people()][0];
    }

    public static PlanningReport of(Unit unit, DateRange period) {
        return new PlanningCheck(new LoweredPlanning(unit, period)).check(unit.deviations());
    }

    /** Whether this can check that period of that unit: it can if only deviations differ from the one it was made for. */
    public boolean serves(Unit unit, DateRange period) {
        return timeline.period().equals(period)
                && lowered.unit().edit().deviations(unit.deviations()).build().equals(unit);
    }

    public PlanningReport check(List<Deviation> deviations) {
        byte[][] rows = lowered.rows(deviations);
        Set<Finding> findings = new LinkedHashSet<>();
        List<Integer> weekendsOff = new ArrayList<>();
        int changed = 0;
        for (int person = 0; person < rows.length; person++) {
            byte[] row = rows[person];
            if (!Arrays.equals(row, judged[person])) {
                byPerson.set(person, findingsOf(person, row));
            }
            findings.addAll(byPerson.get(person));
            weekendsOff.add((int)
                    weekends.stream().filter(weekend -> weekend.matches(row)).count());
            for (int day = timeline.first(); day <= timeline.last(); day++) {
                changed += row[day] == lowered.reference(person, day) ? 0 : 1;
            }
        }
        judged = rows;
        List<List<Headcount>> headcounts = Stream.<List<Headcount>>generate(ArrayList::new)
                .limit(timeline.period().length())
                .toList();
        for (Cover cover : lowered.covers()) {
            Headcount headcount = new Headcount(cover, cover.present(rows));
            headcounts.get(cover.day() - timeline.first()).add(headcount);
            headcount.finding(spot(cover.day(), cover.day()), Severity.GAP).ifPresent(findings::add);
        }
        return new PlanningReport(
                findings.stream().sorted(Finding.GRAVEST_FIRST).toList(), headcounts, changed, weekendsOff);
    }

    private List<Finding> findingsOf(int person, byte[] row) {
        List<Finding> findings = new ArrayList<>();
        for (Lowered rule : lowered.rulesOf(person)) {
            Provision provision = rule.provision();
            List<PersonId> people = provision.kind().blamesNobody()
                    ? List.of()
                    : List.of(lowered.unit().people().get(person).id());
            for (Breach breach : RowCheck.breaches(rule.clauses(), timeline, row)) {
                findings.add(new Finding(
                        provision.source(), provision.severity(), people, spot(breach.first(), breach.last()), breach));
            }
        }
        return findings;
    }

    private Spot spot(int first, int last) {
        return new Spot.OnDates(
                new DateRange(timeline.dates().date(first), timeline.dates().date(last)));
    }
}
