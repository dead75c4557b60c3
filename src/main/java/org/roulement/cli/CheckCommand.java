package org.roulement.cli;

import java.util.List;
import org.roulement.model.BadInput;
import org.roulement.model.DateRange;
import org.roulement.model.Message;
import org.roulement.model.Unit;
import org.roulement.rules.check.CycleCheck;
import org.roulement.rules.check.CycleReport;
import org.roulement.rules.check.Finding;
import org.roulement.rules.check.JoinCheck;
import org.roulement.rules.check.PlanningCheck;
import org.roulement.rules.check.PlanningReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check")
final class CheckCommand extends UnitCommand {
    @Mixin
    private Period period = new Period();

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        return (period.isGiven() ? planning(period.dates()) : cycles()) == 0 ? Status.DONE : Status.BROKEN;
    }

    private int planning(DateRange dates) {
        Unit unit = designedUnit();
        PlanningReport report = PlanningCheck.of(unit, dates);
        terminal.findings(unit, report.findings());
        terminal.print(new Steps(terminal).figures(report));
        return report.broken();
    }

    private int cycles() {
        Unit unit = designedUnit();
        if (unit.cycles().isEmpty()) {
            throw new BadInput(Message.of("input.noCycles"));
        }
        CycleReport report = CycleCheck.of(unit);
        terminal.findings(unit, report.findings());
        terminal.print(new Steps(terminal).figures(report));
        List<Finding> joins = JoinCheck.of(unit, unit.people());
        if (!joins.isEmpty()) {
            terminal.say("command.joins");
            terminal.findings(unit, joins);
        }
        return report.broken() + (int) joins.stream().filter(Finding::isBinding).count();
    }
}
