package org.roulement;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Properties;

/** Writes to a console in the console's own character set, and to a pipe or a file in UTF-8. */
final class StandardStream extends PrintWriter {
    private final CharsetEncoder encoder;

    StandardStream(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset), true);
        encoder = charset.newEncoder();
    }

    /**
     * The character set for {@code stdout} or {@code stderr}, of which one may be a console and the other not. Java 17
     * names one for a console only. Later versions always do, and name the system's own for a pipe.
     */
    static Charset charset(String stream, Properties system, boolean terminal) {
        String name = system.getProperty(stream + ".encoding");
        if (name == null || (!terminal && name.equals(system.getProperty("native.encoding")))) {
            name = system.getProperty("sun." + stream + ".encoding", UTF_8.name());
        }
        try {
            Charset charset = Charset.forName(name);
            // ASCII only means that no locale is set.
            return charset.equals(US_ASCII) ? UTF_8 : charset;
        } catch (IllegalArgumentException unknown) {
            return UTF_8;
        }
    }

    @Override
    public void write(int character) {
        write(String.valueOf((char) character));
    }

    @Override
    public void write(char[] text, int start, int length) {
        write(new String(text, start, length));
    }

    @Override
    public void write(String text, int start, int length) {
        synchronized (lock) {
            StringBuilder shown = new StringBuilder();
            text.substring(start, start + length)
                    .codePoints()
                    .mapToObj(Character::toString)
                    .forEach(sign -> shown.append(encoder.canEncode(sign) ? sign : nearest(sign)));
            super.write(shown.toString(), 0, shown.length());
        }
    }

    /**
     * The code pages of a Windows console lack even the apostrophe of French, and would show a question mark for it.
     */
    private static String nearest(String sign) {
        return switch (sign) {
            case "’", "‘" -> "'";
            case "“", "”", "«", "»" -> "\"";
            case "–", "—", "−" -> "-";
            case "œ" -> "oe";
            case "Œ" -> "OE";
            case "×" -> "x";
            case "→" -> "->";
            case "≥" -> ">=";
            case "≤" -> "<=";
            case "€" -> "EUR";
            default -> Normalizer.normalize(sign, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        };
    }
}
