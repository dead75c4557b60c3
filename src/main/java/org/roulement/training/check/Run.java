package org.roulement.training.check;

import java.util.ArrayList;
import java.util.List;

/**
 * Days that someone spends in the same way on a post, or away, with the rest days between them: one bar of a timeline.
 */
public record Run(int first, int last, int post, boolean trains, boolean forced, String code) {
    /** Those that show between two days of the plan, cut to them. A day away has {@link Postings#NONE} for its post. */
    public static List<Run> of(TrainingCheck check, int person, int first, int last) {
        Postings postings = check.postings();
        List<Run> runs = new ArrayList<>();
        boolean joins = false;
        for (int day = Math.max(0, first); day <= Math.min(last, check.period().length() - 1); day++) {
            int latest = joins ? runs.get(runs.size() - 1).post : Postings.NONE;
            boolean closed = latest != Postings.NONE
                    && !postings.isOpen(latest, day)
                    && postings.day(person, day) == Postings.Day.WORK
                    && postings.post(person, day) == Postings.NONE;
            if (postings.day(person, day) == Postings.Day.REST || closed) {
                continue;
            }
            Run run = new Run(
                    day,
                    day,
                    postings.post(person, day),
                    check.trains(person, day),
                    postings.isForced(person, day),
                    check.code(person, day));
            boolean shows = run.post != Postings.NONE
                    || postings.planning().day(person, day).absent();
            if (shows && joins && runs.get(runs.size() - 1).isLike(run)) {
                runs.add(new Run(runs.remove(runs.size() - 1).first, day, run.post, run.trains, run.forced, run.code));
            } else if (shows) {
                runs.add(run);
            }
            joins = shows;
        }
        return runs;
    }

    private boolean isLike(Run other) {
        return post == other.post && forced == other.forced && code.equals(other.code);
    }
}
