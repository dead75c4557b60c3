package org.roulement.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;

/** JSON as text: parsed with refusals in plain words, and laid out to be read. */
public final class JsonText {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private JsonText() {}

    public static JsonNode parse(byte[] bytes) {
        try {
            return MAPPER.readTree(bytes);
        } catch (StreamConstraintsException e) {
            throw new BadInput(Message.of(
                    String.valueOf(e.getOriginalMessage()).contains("nesting depth")
                            ? "input.jsonTooDeep"
                            : "input.jsonTooLong"));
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

    private static String block(JsonNode value) {
        return value.isArray() && !value.isEmpty()
                ? value.valueStream().map(JsonText::line).collect(joining(",\n    ", "[\n    ", "\n  ]"))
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

    /** One line for each shift, person, need and so on, so that the file reads and compares well. */
    static byte[] laidOut(ObjectNode object) {
        return object.propertyStream()
                .map(entry -> "  \"" + entry.getKey() + "\": " + block(entry.getValue()))
                .collect(joining(",\n", "{\n", "\n}\n"))
                .getBytes(UTF_8);
    }

    public static JsonNode parse(String text) {
        return parse(text.getBytes(UTF_8));
    }

    /** With no spaces, and with its numbers in full. */
    public static String compact(JsonNode value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
