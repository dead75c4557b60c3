package org.roulement.requests.ui;

import java.util.Map;
import java.util.function.Consumer;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.WindowPart;

/** The items of the Planning menu that bring in what the team asks for. */
public final class RequestsWindow implements WindowPart {
    @Override
    public Map<String, Consumer<UiContext>> actions() {
        return Map.of("menu.pasteRequests", PasteForm::open, "menu.swap", SwapForm::open);
    }
}
