package org.roulement.core.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changed copies of immutable lists. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }

    public static <T> List<T> without(List<T> list, Predicate<T> unwanted) {
        return list.stream().filter(unwanted.negate()).toList();
    }

    public static <T> List<T> replacing(List<T> list, T old, T item) {
        return list.stream().map(each -> each.equals(old) ? item : each).toList();
    }

    /** The list with the item at an index replaced, or added when the index is the list's size. */
    public static <T> List<T> with(List<T> list, int index, T item) {
        List<T> copy = new ArrayList<>(list);
        if (index == copy.size()) {
            copy.add(item);
        } else {
            copy.set(index, item);
        }
        return List.copyOf(copy);
    }

    public static <T> List<T> withoutIndex(List<T> list, int index) {
        return IntStream.range(0, list.size())
                .filter(i -> i != index)
                .mapToObj(list::get)
                .toList();
    }

    /** An order of all the values: those given, once each, then the others. */
    public static <T> List<T> completed(List<T> first, T[] values) {
        return Stream.concat(first.stream(), Arrays.stream(values)).distinct().toList();
    }

    /** The items of one list that the other lacks. It is quick on long lists that differ in one stretch. */
    public static <T> List<T> minus(List<T> list, List<T> other) {
        int shorter = Math.min(list.size(), other.size());
        int head = 0;
        while (head < shorter && list.get(head).equals(other.get(head))) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head && list.get(list.size() - 1 - tail).equals(other.get(other.size() - 1 - tail))) {
            tail++;
        }
        return without(
                list.subList(head, list.size() - tail),
                new HashSet<>(other.subList(head, other.size() - tail))::contains);
    }

    /** The items that only one of two lists has. */
    public static <T> List<T> differing(List<T> one, List<T> other) {
        return Stream.concat(minus(one, other).stream(), minus(other, one).stream())
                .toList();
    }
}
