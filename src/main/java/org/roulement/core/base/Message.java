package org.roulement.core.base;

import java.util.List;

/** Something to tell the user, in no language yet: the key of a sentence and what fills its blanks. */
public record Message(String key, List<Object> arguments) {
    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }
}
