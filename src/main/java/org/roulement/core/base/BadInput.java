package org.roulement.core.base;

import java.util.List;
import java.util.stream.Stream;

/** A refusal of something that the user gave, with its place and its cause. Nothing has changed when it is thrown. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Object> place;
    private final transient Message reason;

    public BadInput(Message reason) {
        this(List.of(), reason);
    }

    private BadInput(List<Object> place, Message reason) {
        super(place + ": " + reason);
        this.place = place;
        this.reason = reason;
    }

    public static BadInput at(Object place, String key, Object... arguments) {
        return new BadInput(Message.of(key, arguments)).within(place);
    }

    /** The same refusal, seen from further out: from the file that holds the key, say. */
    public BadInput within(Object outer) {
        return outer.equals("")
                ? this
                : new BadInput(Stream.concat(Stream.of(outer), place.stream()).toList(), reason);
    }

    /** From the outermost in: a file, then a path in it. Each part is text or a {@link Message}. */
    public List<Object> place() {
        return place;
    }

    public Message reason() {
        return reason;
    }
}
