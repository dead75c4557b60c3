package org.roulement.tasks.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.tasks.check.TaskReport;

/** Arguments: the seconds for each week, and the weeks for each of the 24 settings. Two are solved at once. */
public final class WeeksBenchmark {
    private WeeksBenchmark() {}

    private record Setting(int tasks, int load, boolean rare, int number) {}

    public static void main(String[] arguments) {
        Duration limit = Duration.ofSeconds(Long.parseLong(arguments[0]));
        List<Setting> settings = new ArrayList<>();
        for (int number = 0; number < Integer.parseInt(arguments[1]); number++) {
            for (int kind = 0; kind < 24; kind++) {
                settings.add(new Setting(
                        100 + 100 * (kind / 6), 600 + 200 * (kind / 2 % 3), kind % 2 == 1, 24 * number + kind));
            }
        }
        List<TaskProposal> proposals =
                settings.parallelStream().map(setting -> solve(setting, limit)).toList();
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

    private static TaskProposal solve(Setting setting, Duration limit) {
        Unit unit = Weeks.draw(setting.tasks(), setting.load(), setting.rare(), setting.number());
        TaskProposal proposal = TaskSolver.plan(unit, Weeks.WEEK, new Search(limit, 1), better -> {})
                .proposal()
                .orElseThrow();
        System.out.printf(
                "%s: %d open (at least %d must be), spread %d%n",
                setting,
                proposal.report().open().size(),
                proposal.leastOpen(),
                proposal.report().spread().toMinutes());
        return proposal;
    }
}
