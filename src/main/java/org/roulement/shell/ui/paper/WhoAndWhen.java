package org.roulement.shell.ui.paper;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.PeriodFields;
import org.roulement.shell.ui.kit.UiContext;

/** The people and the days that a page or a file is about. */
public final class WhoAndWhen {
    public final PeriodFields period;
    public final ComboBox<List<Integer>> people;
    private final UiContext desk;

    /** The people in view are offered as they are ordered there. */
    public WhoAndWhen(UiContext desk, DateRange dates, List<Integer> inView) {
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
                        ? unit.signatureOf(unit.people().get(ranks.get(0)))
                        : ranks.size() == unit.people().size()
                                ? desk.say("view.everyone")
                                : desk.say("export.inView", ranks.size()));
    }

    public PrintJob job(Paper paper) {
        return new PrintJob(
                desk.words(),
                CycleEdits.requireDesigned(desk.unit()),
                Limits.checked(period.period()),
                people.getValue(),
                desk.today(),
                paper);
    }

    public static String name(PrintJob job) {
        return (job.people().size() == 1
                        ? job.unit().signatureOf(job.person(job.people().get(0)))
                        : job.unit().name()) + " " + job.words().dates().range(job.period());
    }
}
