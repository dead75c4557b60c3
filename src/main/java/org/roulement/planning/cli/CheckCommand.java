package org.roulement.planning.cli;

import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.accounts.AccountAlert;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.CycleReport;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.JoinCheck;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.FindingWords;
import org.roulement.io.text.Words;
import org.roulement.payroll.AccountWords;
import org.roulement.shell.cli.Period;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.cli.UnitCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check")
public final class CheckCommand extends UnitCommand {
    @Mixin
    private Period period = new Period();

    public CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        return (period.isGiven() ? planning(period.dates()) : cycles()) == 0 ? Status.DONE : Status.BROKEN;
    }

    private int planning(DateRange dates) {
        Unit unit = designedUnit();
        PlanningReport report = PlanningCheck.whole(unit, dates);
        terminal.findings(unit, report.findings());
        Words words = terminal.words();
        AccountAlert.of(unit, dates)
                .forEach(alert -> terminal.say(
                        "command.finding",
                        words.say("severity.NOTICE"),
                        unit.nameOf(alert.person()),
                        AccountWords.alert(words, unit, alert)));
        switchedOff(unit);
        terminal.print(terminal.figures(unit, report));
        return report.broken();
    }

    private void switchedOff(Unit unit) {
        FindingWords.switchedOff(terminal.words(), unit).ifPresent(terminal::print);
    }

    private int cycles() {
        Unit unit = designedUnit();
        if (unit.cycles().isEmpty()) {
            throw new BadInput(Message.of("input.noCycles"));
        }
        CycleReport report = CycleCheck.of(unit);
        terminal.findings(unit, report.findings());
        switchedOff(unit);
        terminal.print(terminal.figures(report));
        List<Finding> joins = Stream.concat(
                        JoinCheck.of(unit, unit.people()).stream(),
                        unit.liveCycles().stream().flatMap(cycle -> JoinCheck.atRestarts(unit, cycle).stream()))
                .toList();
        if (!joins.isEmpty()) {
            terminal.say("command.joins");
            terminal.findings(unit, joins);
        }
        return report.broken() + (int) joins.stream().filter(Finding::isBinding).count();
    }
}
