package org.roulement.shell.ui.kit;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.DatePicker;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;
import org.roulement.io.text.Words;

/** A date, picked or typed day first. Text that is no date is never taken for the date that was there before. */
public final class DateField extends DatePicker {
    private static final DateTimeFormatter SHOWN = DateTimeFormatter.ofPattern("dd/MM/uuuu");
    private static final List<DateTimeFormatter> READ = Stream.of(
                    "d/M/uu", "d/M/uuuu", "uuuu/M/d", "ddMMuuuu", "ddMMuu")
            .map(pattern -> DateTimeFormatter.ofPattern(pattern).withResolverStyle(ResolverStyle.STRICT))
            .toList();

    private final String label;
    /** The picker wipes text that it cannot read. It is held here for the moment that it takes to put it back. */
    private String rejected = "";

    public DateField(Words words, String id, String label, @Nullable LocalDate date) {
        this.label = label;
        setId(id);
        setPrefWidth(150);
        setPromptText(words.say("form.datePrompt"));
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable LocalDate value) {
                return value == null ? "" : SHOWN.format(value);
            }

            @Override
            public @Nullable LocalDate fromString(String text) {
                Optional<LocalDate> read = read(text);
                if (read.isEmpty()) {
                    rejected = text;
                    Platform.runLater(() -> {
                        getEditor().setText(text);
                        rejected = "";
                    });
                }
                return read.orElse(null);
            }
        });
        setValue(date);
        getEditor().setText(getConverter().toString(date));
    }

    private static Optional<LocalDate> read(String text) {
        String slashed = text.strip().replaceAll("[-. ]", "/");
        return READ.stream()
                .flatMap(format -> {
                    try {
                        return Stream.of(LocalDate.parse(slashed, format));
                    } catch (DateTimeParseException otherForm) {
                        return Stream.empty();
                    }
                })
                .findFirst();
    }

    public boolean isBlank() {
        return typed().isBlank();
    }

    private String typed() {
        return rejected.isEmpty() ? getEditor().getText() : rejected;
    }

    public LocalDate date() {
        String text = typed();
        try {
            return Limits.checked(read(text)
                    .orElseThrow(() -> new BadInput(
                            isBlank() ? Message.of("input.missing") : Message.of("input.notTypedDate", text))));
        } catch (BadInput bad) {
            throw bad.within(Typed.place(label));
        }
    }

    public @Nullable LocalDate dateOrNull() {
        return isBlank() ? null : date();
    }
}
