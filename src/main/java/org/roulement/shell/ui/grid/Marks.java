package org.roulement.shell.ui.grid;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.Headcount;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.NeedWords;
import org.roulement.io.text.Words;

/** What findings and headcounts put on a sheet. */
public final class Marks {
    private Marks() {}

    /** The gravest finding on each cell. One about a whole period or a whole column would only be noise there. */
    public static Map<At, Severity> alerts(List<Finding> findings, Function<Finding, List<At>> cellsOf) {
        Map<At, Severity> alerts = new HashMap<>();
        findings.stream()
                .filter(finding -> finding.severity() != Severity.NOTICE
                        && !(finding.source() instanceof Source.Demand)
                        && finding.breach().length() <= 14)
                .forEach(finding -> cellsOf.apply(finding)
                        .forEach(at -> alerts.merge(
                                at, finding.severity(), BinaryOperator.minBy(Comparator.<Severity>naturalOrder()))));
        return alerts;
    }

    /** The count beside the need: "3/3", and "2/3!" when that breaks a bound. */
    public static Sheet.Figure figure(Words words, Headcount count) {
        Cover cover = count.cover();
        Severity alert = count.excess() > 0
                ? Severity.BINDING
                : count.missing() > 0 ? Severity.GAP : count.belowTarget() > 0 ? Severity.WISH : null;
        int against = count.excess() > 0
                ? cover.most()
                : count.missing() > 0 ? cover.least() : Math.max(cover.least(), cover.wanted());
        String text = count.present() + "/" + against + (alert == null || alert == Severity.WISH ? "" : "!");
        return new Sheet.Figure(
                text,
                words.say(
                        "grid.cover",
                        cover.need().subject(),
                        count.present(),
                        NeedWords.spelt(words, cover.least(), cover.wanted(), cover.most())),
                alert);
    }

    /** "M Morning", or "M (nurse)". */
    public static String head(Words words, Unit unit, Need.Subject subject) {
        return subject.skill() == null && subject.role() == null && subject.shift() != null
                ? subject + "  " + CodeWords.name(words, unit, subject.shift())
                : subject.toString();
    }
}
