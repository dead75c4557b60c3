package org.roulement.units.ui;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.UnitFiles;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.Waiting;
import org.roulement.shell.ui.kit.WindowPart;
import org.roulement.units.Loan;
import org.roulement.units.OtherUnit;

/** The page of several units, and the notice that someone's work elsewhere has changed. */
public final class UnitsWindow implements WindowPart {
    @Override
    public Map<String, Consumer<UiContext>> actions() {
        return Map.of(
                "menu.units",
                desk -> new Waiting(desk.words(), desk.dialogs(), desk.say("units.reading"))
                        .run(reading(desk), others -> UnitsDialog.open(desk, others)));
    }

    @Override
    public void opened(UiContext desk) {
        Unit unit = desk.unit();
        if (Loan.mayHold(unit)) {
            Supplier<List<OtherUnit>> others = reading(desk);
            LocalDate today = desk.today();
            Background.run(
                    () -> others.get().stream()
                            .flatMap(other -> other.loans(unit, today).stream())
                            .filter(loan ->
                                    loan.isCounted() && !loan.differences().isEmpty())
                            .map(loan -> loan.person().name())
                            .distinct()
                            .toList(),
                    names -> {
                        if (!names.isEmpty()) {
                            desk.dialogs().warn(desk.say("loan.outdated", names));
                        }
                    });
        }
    }

    private static Supplier<List<OtherUnit>> reading(UiContext desk) {
        UnitFiles files = desk.features().files(desk.settings());
        List<Path> recent = desk.settings().recentUnits();
        Path open = desk.file();
        return () -> OtherUnit.read(files, recent, open);
    }
}
