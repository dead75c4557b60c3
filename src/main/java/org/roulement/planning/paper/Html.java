package org.roulement.planning.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Writes HTML in which text stays text: every string that is not a literal tag goes through here. */
final class Html {
    private final Writer out;

    Html(Writer out) {
        this.out = out;
    }

    /** Attributes come as a name, then its value. */
    Html open(String tag, String... attributes) {
        raw("<" + tag);
        for (int index = 0; index < attributes.length; index += 2) {
            raw(" " + attributes[index] + "=\"").text(attributes[index + 1]).raw("\"");
        }
        return raw(">");
    }

    Html close(String tag) {
        return raw("</" + tag + ">\n");
    }

    Html element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    Html text(String text) {
        return raw(text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
    }

    /** One of Roulement's own files. */
    Html embed(String tag, String resource) {
        try (InputStream in = requireNonNull(Html.class.getResourceAsStream(resource))) {
            return open(tag).raw(new String(in.readAllBytes(), UTF_8)).close(tag);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Html raw(String markup) {
        try {
            out.write(markup);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
