package org.roulement.planning.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Change;
import org.roulement.core.rules.Holders;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.unit.Unit;
import org.roulement.planning.search.OnCallSharing;
import org.roulement.planning.search.PlanningEvaluator;
import org.roulement.planning.search.RelaxRequest;

/**
 * A proposal as groups of changes that belong together. Each, taken alone, breaks no rule and opens no gap that the
 * whole does not. A person's consecutive changes start as one group, and a group that cannot stand alone takes in the
 * one that helps it most.
 */
public final class ChangeGroups {
    private final RelaxRequest request;
    private final PlanningEvaluator evaluator;
    private final byte[][] before;
    private final byte[][] after;
    private final EditChecker checker;
    private final Unit proposed;
    private final List<Change> onCall;
    private final List<List<Edit>> groups = new ArrayList<>();

    public ChangeGroups(RelaxRequest request, Unit proposed) {
        this.request = request;
        this.proposed = proposed;
        onCall = OnCallAdvice.changes(
                Planning.of(request.unit(), request.period()), Planning.of(proposed, request.period()));
        evaluator = new PlanningEvaluator(request);
        before = evaluator.rows();
        after = evaluator.rowsOf(proposed);
        checker = new EditChecker(evaluator.lowered(), before);
        for (int person = 0; person < before.length; person++) {
            for (int day = 1; day < before[person].length; day++) {
                if (before[person][day] != after[person][day]) {
                    if (before[person][day - 1] == after[person][day - 1]) {
                        groups.add(new ArrayList<>());
                    }
                    groups.get(groups.size() - 1).add(new Edit(person, day, after[person][day]));
                }
            }
        }
        link();
        groups.forEach(group -> group.sort(Comparator.comparingInt(Edit::day).thenComparingInt(Edit::person)));
        groups.sort(Comparator.comparingInt(group -> group.get(0).day()));
    }

    private void link() {
        List<List<Edit>> sound = new ArrayList<>();
        while (!groups.isEmpty()) {
            List<Edit> group = groups.remove(groups.size() - 1);
            for (Optional<EditChecker.Fault> fault = faultOf(group); fault.isPresent(); fault = faultOf(group)) {
                EditChecker.Fault found = fault.orElseThrow();
                byte[][] alone = Edit.applied(before, group);
                // Such a group exists: with every edit that it reads, the fault would be no worse than in the whole
                // proposal.
                List<Edit> help = Stream.concat(groups.stream(), sound.stream())
                        .filter(other -> other.stream().anyMatch(found::reads))
                        .min(Comparator.<List<Edit>>comparingInt(
                                        other -> Math.max(0, found.rise(Edit.applied(alone, other))))
                                .thenComparingInt(List::size))
                        .orElseThrow();
                groups.remove(help);
                sound.remove(help);
                group.addAll(help);
            }
            sound.add(group);
        }
        groups.addAll(sound);
    }

    private Optional<EditChecker.Fault> faultOf(List<Edit> edits) {
        byte[][] edited = Edit.applied(before, edits);
        return Stream.<EditChecker.Fault>concat(
                        checker.rule(edits, edited, Severity.BINDING).stream(), checker.needs(edits, edited))
                .filter(fault -> fault.rise(edited) > fault.rise(after))
                .findFirst();
    }

    /** In order of date, then one part for all the on-call if that changes. */
    public List<List<Change>> all() {
        List<List<Change>> shifts = groups.stream()
                .map(group -> group.stream().map(edit -> edit.change(evaluator)).toList())
                .toList();
        return onCall.isEmpty() ? shifts : Lists.plus(shifts, onCall);
    }

    public boolean isOnCall(int part) {
        return part == groups.size();
    }

    /** The rule that some parts break together, though none does alone: each may use up the same spare hours. */
    public Optional<Finding> clash(Collection<Integer> parts) {
        List<Edit> edits = edits(parts);
        return checker.breach(edits, Edit.applied(before, edits));
    }

    /**
     * The unit with only some parts, given by their ranks. On-call is shared out anew around the shifts that are taken.
     */
    public Unit accepting(Collection<Integer> parts) {
        if (parts.size() == groups.size() + (onCall.isEmpty() ? 0 : 1)) {
            return proposed;
        }
        Unit shifts = evaluator.unit(Edit.applied(before, edits(parts)));
        return Holders.settled(
                onCall.isEmpty() || parts.contains(groups.size()) ? OnCallSharing.shared(request, shifts) : shifts,
                request.days());
    }

    private List<Edit> edits(Collection<Integer> parts) {
        return parts.stream()
                .filter(part -> !isOnCall(part))
                .flatMap(part -> groups.get(part).stream())
                .toList();
    }
}
