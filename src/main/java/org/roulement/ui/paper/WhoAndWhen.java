package org.roulement.ui.paper;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import org.roulement.app.CycleEdits;
import org.roulement.model.DateRange;
import org.roulement.model.Limits;
import org.roulement.model.Unit;
import org.roulement.print.Paper;
import org.roulement.print.PrintJob;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.PeriodFields;

/** The people and the days that a page or a file is about. */
final class WhoAndWhen {
    final PeriodFields period;
    final ComboBox<List<Integer>> people;
    private final Desk desk;

    /** The people in view are offered as they are ordered there. */
    WhoAndWhen(Desk desk, DateRange dates, List<Integer> inView) {
        this.desk = desk;
        Unit unit = desk.unit();
        period = new PeriodFields(desk.words(), dates);
        people = Controls.search(
                "who",
                Stream.concat(
                                Stream.of(inView, inView.size() == unit.people().size() ? inView : unit.ranksByTeam()),
                                unit.ranksByTeam().stream().map(List::of))
                        .distinct()
                        .toList(),
                inView,
                ranks -> ranks.size() == 1
                        ? unit.people().get(ranks.get(0)).name()
                        : ranks.size() == unit.people().size()
                                ? desk.say("view.everyone")
                                : desk.say("export.inView", ranks.size()));
    }

    PrintJob job(Paper paper) {
        return new PrintJob(
                desk.words(),
                CycleEdits.requireDesigned(desk.unit()),
                Limits.checked(period.period()),
                people.getValue(),
                desk.today(),
                paper);
    }

    static String name(PrintJob job) {
        return (job.people().size() == 1
                        ? job.unit().people().get(job.people().get(0)).name()
                        : job.unit().name()) + " " + job.words().dates().range(job.period());
    }
}
