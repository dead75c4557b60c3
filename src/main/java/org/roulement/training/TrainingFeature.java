package org.roulement.training;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.roulement.io.json.FeatureJson;
import org.roulement.io.pages.Document;
import org.roulement.shell.Feature;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.ui.kit.WindowPart;
import org.roulement.training.cli.TrainCommand;
import org.roulement.training.ui.TrainingWindow;

/** Posts and the training plan. */
public final class TrainingFeature implements Feature {
    public static final Document TRAINING = Document.of("training", (job, pages) -> new PlanSheets(job, pages).layOut())
            .onlyWith(TrainingBook.FEATURE);
    public static final Document MATRIX = Document.of("matrix", (job, pages) -> new MatrixSheet(job, pages).layOut())
            .onlyWith(TrainingBook.FEATURE);

    @Override
    public Optional<FeatureJson<?>> format() {
        return Optional.of(TrainingJson.FORMAT);
    }

    @Override
    public List<Callable<Integer>> commands(Terminal terminal) {
        return List.of(new TrainCommand(terminal));
    }

    @Override
    public List<Document> documents() {
        return List.of(TRAINING, MATRIX);
    }

    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new TrainingWindow());
    }
}
