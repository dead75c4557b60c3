package org.roulement.engine;

import java.util.Optional;
import java.util.function.Function;

/** How a search ended. */
public sealed interface Outcome<T> {
    default Optional<T> proposal() {
        return Optional.empty();
    }

    /** The same ending, with its answer in another form. */
    default <U> Outcome<U> map(Function<T, U> convert) {
        if (this instanceof Best<T> best) {
            return new Best<>(convert.apply(best.value()));
        }
        if (this instanceof Found<T> found) {
            return new Found<>(convert.apply(found.value()));
        }
        return this instanceof Impossible<T> impossible ? new Impossible<>(impossible.why()) : new NoAnswer<>();
    }

    /** Nothing does better on the ranked goals. */
    record Best<T>(T value) implements Outcome<T> {
        @Override
        public Optional<T> proposal() {
            return Optional.of(value);
        }
    }

    /** The best found before the time ran out or the search was stopped. */
    record Found<T>(T value) implements Outcome<T> {
        @Override
        public Optional<T> proposal() {
            return Optional.of(value);
        }
    }

    /** It is proved that no answer exists. */
    record Impossible<T>(Explanation why) implements Outcome<T> {}

    /** None was found in time, which says nothing of whether one exists. */
    record NoAnswer<T>() implements Outcome<T> {}
}
