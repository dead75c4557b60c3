package org.roulement.planning.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.core.entry.Change;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.FindingWords;
import org.roulement.planning.advice.ChangeGroups;
import org.roulement.planning.advice.Reasons;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;

/** Every change of a proposal with its reason, in parts that can be accepted or left one by one. */
final class ReviewDialog {
    /** A part's heading, or one of its changes. */
    private record Line(int part, @Nullable Change change) {}

    private final UiContext desk;
    private final ChangeGroups parts;
    private final List<List<Change>> all;
    private final Reasons reasons;
    private final Set<Integer> ticked = new TreeSet<>();
    private final Label count = Controls.named("ticked", Controls.hint(""));

    private ReviewDialog(UiContext desk, RelaxRequest request, PlanningProposal proposal) {
        this.desk = desk;
        parts = new ChangeGroups(request, proposal.unit());
        all = parts.all();
        reasons = new Reasons(proposal.unit(), new LoweredPlanning(proposal.unit(), proposal.period()));
    }

    static void open(UiContext desk, Adapting adapting) {
        RelaxRequest request = adapting.request();
        PlanningProposal proposal = adapting.run().best().orElseThrow();
        Background.run(() -> new ReviewDialog(desk, request, proposal), dialog -> {
            if (adapting.run().best().equals(Optional.of(proposal))
                    && !desk.dialogs().isOpen()) {
                dialog.show(adapting.run());
            }
        });
    }

    private void show(SolverRun<PlanningProposal> run) {
        List<Line> lines = new ArrayList<>();
        for (int part = 0; part < all.size(); part++) {
            lines.add(new Line(part, null));
            for (Change change : all.get(part)) {
                lines.add(new Line(part, change));
            }
        }
        ListView<Line> list = Controls.cards("parts", lines, Math.min(430, 34.0 * lines.size() + 20), this::card);
        Consumer<Boolean> tickAll = tick -> {
            IntStream.range(0, all.size()).forEach(part -> tick(part, tick));
            list.refresh();
        };
        tickAll.accept(true);
        Form form = new Form(desk, desk.say("review.title"))
                .width(900)
                .wide(Controls.hint(desk.say("review.text")))
                .wide(list)
                .wide(count);
        form.aside("all", desk.say("form.all"), () -> tickAll.accept(true));
        form.aside("none", desk.say("form.none"), () -> tickAll.accept(false));
        form.open(desk.say("review.accept"), () -> run.store(proposal -> accepted()));
    }

    private void tick(int part, boolean tick) {
        if (tick) {
            ticked.add(part);
        } else {
            ticked.remove(part);
        }
        count.setText(desk.say(
                "review.count",
                ticked.size(),
                all.size(),
                ticked.stream().mapToInt(each -> all.get(each).size()).sum()));
    }

    private Unit accepted() {
        if (ticked.isEmpty()) {
            throw new BadInput(Message.of("review.nothing"));
        }
        parts.clash(ticked)
                .map(finding -> FindingWords.of(desk.words(), desk.unit(), finding))
                .ifPresent(said -> {
                    throw new BadInput(
                            Message.of("review.clash", said.where(), said.what().replaceAll("\\.$", "")));
                });
        return parts.accepting(ticked);
    }

    private Region card(Line line) {
        Change change = line.change();
        if (change == null) {
            List<Change> part = all.get(line.part());
            CheckBox box = Controls.styled(
                    Controls.check(
                            "part-" + line.part(),
                            parts.isOnCall(line.part())
                                    ? desk.say("days.onCallPart", part.size())
                                    : desk.say(
                                            "review.part",
                                            desk.words()
                                                    .capitalised(desk.words()
                                                            .dates()
                                                            .brief(new DateRange(
                                                                    part.get(0).date(),
                                                                    part.get(part.size() - 1)
                                                                            .date()))),
                                            part.size()),
                            ticked.contains(line.part())),
                    Styles.TEXT_BOLD);
            box.selectedProperty().addListener((property, old, tick) -> tick(line.part(), tick));
            return Controls.styled(box, "part");
        }
        return Controls.styled(ChangeLine.of(desk, reasons, change), "in-part");
    }
}
