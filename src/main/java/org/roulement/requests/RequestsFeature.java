package org.roulement.requests;

import java.util.Optional;
import org.roulement.requests.ui.RequestsWindow;
import org.roulement.shell.Feature;
import org.roulement.shell.ui.kit.WindowPart;

/** What the team asks for. */
public final class RequestsFeature implements Feature {
    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new RequestsWindow());
    }
}
