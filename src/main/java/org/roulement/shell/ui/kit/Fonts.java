package org.roulement.shell.ui.kit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.text.Font;

/** The window's font. It is bundled, so that what fits on one machine fits on all. */
public final class Fonts {
    public static final String FAMILY = load();

    private Fonts() {}

    private static String load() {
        return Stream.of("Bold", "Regular")
                .map(style -> requireNonNull(Fonts.class.getResource("/liberation/LiberationSans-" + style + ".ttf")))
                .map(url -> {
                    try (InputStream in = url.openStream()) {
                        return Font.loadFont(in, 13);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .filter(Objects::nonNull)
                .map(Font::getFamily)
                .reduce((a, b) -> b)
                .orElse("System");
    }
}
