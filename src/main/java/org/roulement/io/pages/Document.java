package org.roulement.io.pages;

import java.util.Arrays;
import java.util.List;
import org.roulement.core.unit.Feature;
import org.roulement.core.unit.Unit;
import org.roulement.cycles.CyclePages;
import org.roulement.leave.LeaveYear;
import org.roulement.planning.paper.ChangePages;
import org.roulement.planning.paper.DaySheets;
import org.roulement.planning.paper.PersonMonths;
import org.roulement.planning.paper.WallPlanning;
import org.roulement.tasks.TaskSheets;
import org.roulement.training.TrainingSheets;

/** The kinds of paper. */
public enum Document implements Printable {
    WALL,
    PEOPLE,
    CYCLE,
    LEAVE,
    DAY,
    CHANGES,
    TASK_DAYS,
    TASK_PEOPLE,
    TRAINING,
    MATRIX;

    /** Those of the parts of Roulement that a unit uses. */
    public static List<Document> of(Unit unit) {
        return Arrays.stream(values())
                .filter(document -> switch (document) {
                    case TASK_DAYS, TASK_PEOPLE -> unit.uses(Feature.TASKS);
                    case TRAINING, MATRIX -> unit.uses(Feature.TRAINING);
                    default -> true;
                })
                .toList();
    }

    @Override
    public String key() {
        return "document." + this;
    }

    @Override
    public Pdf print(PrintJob job) {
        return Pdf.of(job.unit().name() + " – " + job.words().say(key()), job.paper(), typeface -> {
            Pages pages = new Pages(job, typeface);
            switch (this) {
                case WALL -> new WallPlanning(job, pages).write();
                case PEOPLE -> new PersonMonths(job, pages).write();
                case CYCLE -> new CyclePages(job, pages).write();
                case LEAVE -> new LeaveYear(job, pages).write();
                case DAY -> new DaySheets(job, pages).write();
                case CHANGES -> new ChangePages(job, pages).write();
                case TASK_DAYS -> new TaskSheets(job, pages).byDay();
                case TASK_PEOPLE -> new TaskSheets(job, pages).byPerson();
                case TRAINING -> new TrainingSheets(job, pages).plan();
                case MATRIX -> new TrainingSheets(job, pages).matrix();
            }
            return pages.numbered();
        });
    }
}
