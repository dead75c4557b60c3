package org.roulement.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;

/** The lines of an instance file that are neither blank nor comments. A refusal names the line that was read last. */
final class Lines {
    private final List<String> all;
    private int number;

    Lines(byte[] bytes) {
        boolean wide = bytes.length > 1
                && ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe)
                        || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff));
        all = new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8)
                .replace("\ufeff", "")
                .lines()
                .map(line -> line.replace('\u00a0', ' ').strip())
                .toList();
    }

    /** The next line, or nothing at the end. */
    String peek() {
        return all.stream().skip(number).filter(Lines::counts).findFirst().orElse("");
    }

    private static boolean counts(String line) {
        return !line.isEmpty() && !line.startsWith("#");
    }

    String next() {
        while (number < all.size()) {
            String line = all.get(number++);
            if (counts(line)) {
                return line;
            }
        }
        throw new BadInput(Message.of("input.endsEarly"));
    }

    /** The next line's fields, of which there must be so many. */
    List<String> fields(String separator, int count) {
        List<String> fields = fields(separator);
        if (fields.size() != count) {
            throw refusal("input.fieldCount", fields.size(), count);
        }
        return fields;
    }

    List<String> fields(String separator) {
        return Arrays.stream(next().split(separator, -1)).map(String::strip).toList();
    }

    int whole(String text, int least, int most) {
        if (!text.matches("-?\\d{1,9}")) {
            throw refusal("input.notWhole", text);
        }
        int value = Integer.parseInt(text);
        if (value < least || value > most) {
            throw refusal("input.outOfRange", value, least, most);
        }
        return value;
    }

    <T> T known(Map<String, T> named, String name) {
        return Optional.ofNullable(named.get(name))
                .orElseThrow(() -> refusal("input.unknownCode", name, named.keySet()));
    }

    <T> void define(Map<String, T> named, String name, T value) {
        if (named.put(name, value) != null) {
            throw refusal("input.duplicate", name);
        }
    }

    BadInput refusal(String key, Object... arguments) {
        return BadInput.at(Message.of("input.atLine", number), key, arguments);
    }
}
