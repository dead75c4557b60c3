package org.roulement.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;

/** A unit as JSON, both ways and without loss. */
public final class UnitJson {
    static final int FORMAT = 1;

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private UnitJson() {}

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and validates what it read. */
    public static Unit read(byte[] bytes) {
        JsonNode tree = parse(bytes);
        if (!tree.isObject() || !(tree.has("format") || tree.has("people") || tree.has("shifts"))) {
            throw new BadInput(Message.of("input.notUnit"));
        }
        return UnitValidator.validated(UnitReader.unit(new Node(tree, "")));
    }

    public static JsonNode parse(byte[] bytes) {
        try {
            return MAPPER.readTree(bytes);
        } catch (JsonProcessingException e) {
            // The parser's own words are English and technical, so only the kind of fault is taken from them.
            String detail = requireNonNullElse(e.getOriginalMessage(), "");
            BadInput bad = new BadInput(Message.of(
                    detail.startsWith("Duplicate field")
                            ? "input.jsonDuplicateKey"
                            : detail.contains("UTF-8")
                                    ? "input.jsonEncoding"
                                    : detail.contains("end-of-input") ? "input.jsonCutShort" : "input.jsonSyntax"));
            JsonLocation at = e.getLocation();
            throw at == null ? bad : bad.within(Message.of("input.lineColumn", at.getLineNr(), at.getColumnNr()));
        } catch (IOException | NumberFormatException e) {
            throw new BadInput(Message.of("input.notUnit"));
        }
    }

    /** One line for each shift, person, need and so on, so that the file reads and compares well. */
    public static byte[] write(Unit unit) {
        String body = UnitWriter.unit(unit)
                .propertyStream()
                .map(entry -> "  \"" + entry.getKey() + "\": " + block(entry.getValue()))
                .collect(joining(",\n"));
        return ("{\n" + body + "\n}\n").getBytes(UTF_8);
    }

    private static String block(JsonNode value) {
        return value.isArray() && !value.isEmpty()
                ? value.valueStream().map(UnitJson::line).collect(joining(",\n    ", "[\n    ", "\n  ]"))
                : line(value);
    }

    private static String line(JsonNode value) {
        DefaultPrettyPrinter oneLine = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEntrySpacing(Separators.Spacing.AFTER)
                        .withArrayValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("")
                        .withObjectEmptySeparator(""))
                .withObjectIndenter(DefaultPrettyPrinter.NopIndenter.instance)
                .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance);
        try {
            return MAPPER.writer(oneLine).writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
