package org.roulement.print;

/** The kinds of paper. */
public enum Document implements Printable {
    WALL,
    PEOPLE,
    CYCLE,
    LEAVE,
    DAY,
    CHANGES;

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
            }
            return pages.numbered();
        });
    }
}
