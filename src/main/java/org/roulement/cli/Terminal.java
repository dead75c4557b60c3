package org.roulement.cli;

import java.io.PrintWriter;
import java.util.List;
import org.roulement.model.Unit;
import org.roulement.rules.check.Finding;
import org.roulement.rules.check.Spot;
import org.roulement.solver.Search;
import org.roulement.text.FindingWords;
import org.roulement.text.Words;

/** Where commands speak: results on standard output, refusals and progress on standard error. */
final class Terminal {
    private final Words words;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private int progressWidth;

    Terminal(Words words, PrintWriter out, PrintWriter err, boolean interactive) {
        this.words = words;
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    Words words() {
        return words;
    }

    void say(String key, Object... arguments) {
        print(words.say(key, arguments));
    }

    void print(String line) {
        clearProgress();
        out.println(line);
    }

    void complain(String line) {
        clearProgress();
        err.println(line);
    }

    /** Rewrites one line in place, and only where someone is watching. */
    void progress(Search search, String text) {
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

    void findings(Unit unit, List<Finding> findings) {
        for (Finding finding : findings) {
            FindingWords said = FindingWords.of(words, unit, finding);
            String where = finding.spot() instanceof Spot.OnCycle on ? on.cycle() + " · " + said.where() : said.where();
            print(words.say("command.finding", words.say("severity." + finding.severity()), where, said.what())
                    + (said.why().isEmpty() ? "" : " [" + said.why() + "]"));
        }
    }
}
