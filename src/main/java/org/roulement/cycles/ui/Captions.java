package org.roulement.cycles.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.check.CycleReport;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.CycleWords;
import org.roulement.cycles.search.Refit;
import org.roulement.io.text.FindingWords;
import org.roulement.io.text.OutcomeWords;
import org.roulement.shell.ui.kit.UiContext;

/** What the designer says above its grid. */
final class Captions {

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
        return Stream.of(
                        Optional.of(desk.say("drafts.text")).filter(text -> unit.isDraft(cycle)),
                        dated(),
                        Optional.ofNullable(cycle.pattern().restartWeek())
                                .map(week -> desk.say("cycles.restartText", week)))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    private Optional<String> dated() {
        return Optional.ofNullable(cycle.patterns().since())
                .map(since -> desk.say("cycles.holdFrom", since))
                .or(() -> unit.appliedFrom(cycle).map(from -> desk.say("cycles.appliedFrom", from)));
    }

    /** Whose days no longer fit, and from when. */
    static String due(UiContext desk, List<Refit.Due> due) {
        return desk.say(
                "own.due",
                FindingWords.names(
                        desk.words(),
                        desk.unit(),
                        due.stream().map(Refit.Due::person).distinct().toList()),
                due.get(0).from());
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
                    if (model.fits()) {
                        return desk.say(
                                "own.proposal",
                                FindingWords.names(
                                        desk.words(),
                                        unit,
                                        model.fitted().stream()
                                                .map(Refit.Due::person)
                                                .distinct()
                                                .toList()),
                                model.fitted().get(0).from(),
                                cover);
                    }
                    changes += unit.membersOf(cycle).stream()
                            .mapToLong(person -> desk.unit()
                                    .person(person.id())
                                    .map(old -> Lists.differing(old.ownDays(), person.ownDays())
                                            .size())
                                    .orElse(0))
                            .sum();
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
                .map(outcome -> model.fits()
                        ? desk.say("own.nobodyElse")
                        : model.shortlist.isOpen()
                                ? desk.say("compare.back")
                                : CycleWords.ending(desk.words(), outcome))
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
                        ? (model.choosesLength() ? desk.say("compare.lengths") : desk.say("compare.lost"))
                        : OutcomeWords.ofNoCycle(desk.words(), outcome))
                .orElse("");
    }
}
