package org.roulement.importing.ui;

import java.util.Map;
import java.util.function.Consumer;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.WindowPart;

/** The import wizard, in the File menu. */
public final class ImportingWindow implements WindowPart {

    @Override
    public Map<String, Consumer<UiContext>> actions() {
        return Map.of("menu.import", ImportWizard::open);
    }
}
