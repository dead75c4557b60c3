package org.roulement.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** What this build says of itself. */
public final class About {
    private About() {}

    public static String version() {
        return text("version.txt").strip();
    }

    /** The libraries that it holds, and their licences. */
    public static String notice() {
        return text("NOTICE.txt");
    }

    private static String text(String name) {
        try (InputStream in = requireNonNull(About.class.getResourceAsStream("/about/" + name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
