package org.roulement.shell.ui.kit;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.text.Font;

/** The window's font. It is bundled, so that what fits on one machine fits on all. */
public final class Fonts {
    public static final String FAMILY = load();

    private static final double SIZE = 13;

    private Fonts() {}

    private static String load() {
        // Ikonli finds its icons by their family's name, even where it fails to load them itself.
        unpacked("feather.ttf");
        return Stream.of("LiberationSans-Bold.ttf", "LiberationSans-Regular.ttf")
                .flatMap(name -> unpacked(name).or(() -> inJar(name)).stream())
                .map(Font::getFamily)
                .reduce((a, b) -> b)
                .orElse("System");
    }

    /**
     * The launcher and the packages keep the fonts beside the program: one in a jar needs a temporary folder to load.
     */
    private static Optional<Font> unpacked(String name) {
        URL program = Fonts.class.getProtectionDomain().getCodeSource().getLocation();
        File file =
                new File(URI.create(program.toString()).resolve("fonts/" + name).getSchemeSpecificPart());
        // JavaFX takes what follows "file:" as a path, and decodes nothing.
        return file.exists() ? Optional.ofNullable(Font.loadFont("file:" + file, SIZE)) : Optional.empty();
    }

    private static Optional<Font> inJar(String name) {
        try (InputStream in = requireNonNull(Fonts.class.getResourceAsStream("/liberation/" + name))) {
            return Optional.ofNullable(Font.loadFont(in, SIZE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
