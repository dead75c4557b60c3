package org.roulement.cycles.ui;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.check.CycleReport;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.CycleWords;
import org.roulement.io.text.OutcomeWords;
import org.roulement.shell.ui.kit.UiContext;

/** What the designer says above its grid. */
final class Captions {
    private static final Duration FAR_FROM_CONTRACT = Duration.ofHours(3);

    private final UiContext desk;
    private final CyclesModel model;
    private final Unit unit;
    private final Cycle cycle;
    private final CycleFigures figures;

    Captions(UiContext desk, CyclesModel model, CycleFigures figures) {
        this.desk = desk;
        this.model = model;
        this.figures = figures;
        unit = model.view().unit();
        cycle = model.view().cycle();
    }

    String summary() {
        return desk.say(
                        "cycles.summary",
                        CycleWords.length(desk.words(), cycle),
                        unit.membersOf(cycle).size())
                + (cycle.isDesigned() ? " · " + desk.say("cycles.average", figures.averageWeek()) : "");
    }

    /** Empty when there is nothing to say. */
    String advice() {
        if (unit.isRetired(cycle)) {
            return desk.say("cycles.retired");
        }
        if (!cycle.isDesigned()) {
            return model.run().isIdle() ? desk.say("cycles.blank") : "";
        }
        Duration week = figures.averageWeek();
        Duration due = Duration.ofMinutes(Math.round(unit.membersOf(cycle).stream()
                .mapToDouble(person -> person.contract().latest().weeklyMinutes(unit.accounting()))
                .average()
                .orElse((double) week.toMinutes())));
        return Stream.concat(
                        dated().stream(),
                        Stream.of(desk.say("cycles.offContract", week, due))
                                .filter(text -> week.minus(due).abs().compareTo(FAR_FROM_CONTRACT) > 0))
                .collect(Collectors.joining(" "));
    }

    private Optional<String> dated() {
        return Optional.ofNullable(cycle.patterns().since())
                .map(since -> desk.say("cycles.holdFrom", since))
                .or(() -> unit.appliedFrom(cycle).map(from -> desk.say("cycles.appliedFrom", from)));
    }

    String proposal() {
        return model.run()
                .best()
                .map(proposal -> {
                    CycleReport report = proposal.report();
                    String cover = report.belowTarget() == 0
                            ? desk.say("cycles.allCovered")
                            : desk.say("cycles.belowTarget", report.belowTarget(), report.weeks());
                    long changes = IntStream.range(0, cycle.length())
                            .filter(day ->
                                    !cycle.codeAt(day).equals(model.stored().codeAt(day)))
                            .count();
                    String said = !model.mends()
                            ? desk.say("cycles.proposal", figures.weekendsOff(), cycle.weeks(), cover)
                            : changes == 0
                                    ? desk.say("cycles.nothingToMend")
                                    : desk.say("cycles.mended", changes, cover);
                    return proposal.designed().size() < 2
                            ? said
                            : said + " "
                                    + desk.say("cycles.together", desk.words().list(proposal.designed(), "list.and"));
                })
                .orElse("");
    }

    String ending() {
        return model.run()
                .outcome()
                .map(outcome -> model.comparison().isIdle()
                        ? OutcomeWords.ofCycles(desk.words(), outcome, model.mends())
                        : desk.say("compare.back"))
                .orElse("");
    }

    String comparison() {
        return model.comparison()
                .best()
                .map(choices -> desk.say("compare.found", choices.size()))
                .orElse("");
    }

    String comparisonEnding() {
        return model.comparison()
                .outcome()
                .map(outcome -> outcome.proposal().isPresent()
                        ? desk.say("compare.choose") + (model.choosesLength() ? " " + desk.say("compare.lengths") : "")
                        : OutcomeWords.ofCycles(desk.words(), outcome, false))
                .orElse("");
    }
}
