package org.roulement.shell.cli;

import java.io.PrintWriter;
import java.util.List;
import org.roulement.core.rules.check.CycleReport;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.text.Durations;
import org.roulement.io.text.FindingWords;
import org.roulement.io.text.Words;
import org.roulement.shell.Features;
import org.roulement.shell.Settings;

/** Where commands speak: results on standard output, refusals and progress on standard error. */
public final class Terminal {
    private final Features features;
    final Settings settings;
    private final Words words;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private int progressWidth;

    Terminal(Features features, Settings settings, Words words, PrintWriter out, PrintWriter err, boolean interactive) {
        this.features = features;
        this.settings = settings;
        this.words = words;
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    public Features features() {
        return features;
    }

    public UnitFiles files() {
        return features.files(settings);
    }

    public Words words() {
        return words;
    }

    public void say(String key, Object... arguments) {
        print(words.say(key, arguments));
    }

    public void print(String line) {
        clearProgress();
        out.println(Durations.plain(line));
    }

    public void complain(String line) {
        clearProgress();
        err.println(Durations.plain(line));
    }

    /** Rewrites one line in place, and only where someone is watching. */
    public void progress(Search search, String text) {
        if (interactive) {
            clearProgress();
            String line = search.elapsed().toSeconds() + " s  " + text;
            progressWidth = line.length();
            err.print(line);
            err.flush();
        }
    }

    private void clearProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            err.flush();
            progressWidth = 0;
        }
    }

    public void findings(Unit unit, List<Finding> findings) {
        for (Finding finding : findings) {
            FindingWords said = FindingWords.of(words, unit, finding);
            String where = finding.spot() instanceof Spot.OnCycle on ? on.cycle() + " · " + said.where() : said.where();
            print(words.say("command.finding", words.say("severity." + finding.severity()), where, said.what())
                    + (said.why().isEmpty() ? "" : " [" + said.why() + "]"));
        }
    }

    public String figures(Unit unit, PlanningReport report) {
        String changes = unit.liveCycles().isEmpty() ? "" : words.say("command.fromCycle", report.changed());
        return words.say("command.planningFigures", report.broken(), report.uncovered(), changes);
    }

    public String figures(CycleReport report) {
        return words.say("command.cycleFigures", report.broken(), report.belowTarget(), report.weeks());
    }
}
