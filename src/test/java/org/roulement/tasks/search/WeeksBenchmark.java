package org.roulement.tasks.search;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.tasks.check.TaskReport;

/** Arguments: the seconds for each week, and the weeks for each of the 24 settings. Two are solved at once. */
public final class WeeksBenchmark {
    private WeeksBenchmark() {}

    public static void main(String[] arguments) {
        Duration limit = Duration.ofSeconds(Long.parseLong(arguments[0]));
        List<TaskProposal> proposals = IntStream.range(0, 24 * Integer.parseInt(arguments[1]))
                .parallel()
                .mapToObj(number -> solve(number, limit))
                .toList();
        List<TaskReport> reports = proposals.stream().map(TaskProposal::report).toList();
        System.out.printf(
                "%d cannot be completed%n",
                proposals.stream().filter(proposal -> proposal.leastOpen() > 0).count());
        List<TaskReport> complete =
                reports.stream().filter(report -> report.open().isEmpty()).toList();
        System.out.printf(
                "%d of %d complete, with a mean spread of %.1f min and a median of %d; %d findings%n",
                complete.size(),
                reports.size(),
                complete.stream()
                        .mapToLong(report -> report.spread().toMinutes())
                        .average()
                        .orElse(0),
                complete.stream()
                        .mapToLong(report -> report.spread().toMinutes())
                        .sorted()
                        .skip(complete.size() / 2)
                        .findFirst()
                        .orElse(0),
                reports.stream().mapToInt(report -> report.findings().size()).sum());
    }

    private static TaskProposal solve(int number, Duration limit) {
        Unit unit = Weeks.numbered(number);
        Search search = new Search(limit, 1);
        TaskProposal proposal = TaskSolver.plan(unit, Weeks.WEEK, search, better -> {
                    // Spreads are only compared on complete weeks.
                    if (better.leastOpen() > 0) {
                        search.stop();
                    }
                })
                .proposal()
                .orElseThrow();
        System.out.printf(
                "%d: %d open (at least %d must be), spread %d%n",
                number,
                proposal.report().open().size(),
                proposal.leastOpen(),
                proposal.report().spread().toMinutes());
        return proposal;
    }
}
