package org.roulement.leave.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.entry.Campaign;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.entry.Refusal;
import org.roulement.leave.Wish;

/** A campaign's goals on who gets what, in their order. Each is a cost: lower is better. */
final class ChoiceGoals {
    /** What a wish costs with one of its choices granted, or with none. */
    interface Cost {
        int of(Wish wish, @Nullable LeaveRequest granted);
    }

    /** With {@code byPerson}, someone costs only as much as the cheapest of their wishes. */
    record Aim(Refusal.Otherwise name, boolean byPerson, Cost cost) {}

    final List<Aim> aims = new ArrayList<>();
    final List<Wish> wishes;

    ChoiceGoals(Campaign terms, List<Wish> wishes) {
        this.wishes = wishes;
        int last = wishes.stream()
                .flatMap(wish -> wish.choices().stream())
                .mapToInt(LeaveRequest::rank)
                .max()
                .orElse(1);
        Cost unserved = (wish, granted) -> granted == null ? 1 : 0;
        aims.add(new Aim(Refusal.Otherwise.UNSERVED, true, unserved));
        aims.add(new Aim(Refusal.Otherwise.MORE_REFUSED, false, unserved));
        aims.add(new Aim(
                Refusal.Otherwise.PRIORITY,
                false,
                (wish, granted) -> priority(terms, wish) * (granted == null ? last : granted.rank() - 1)));
        IntStream.iterate(last, rank -> rank > 1, rank -> rank - 1)
                .forEach(rank -> aims.add(new Aim(
                        Refusal.Otherwise.LOWER_CHOICE,
                        false,
                        (wish, granted) -> granted != null && granted.rank() == rank ? 1 : 0)));
    }

    /** One for each reason that it has. */
    private static int priority(Campaign terms, Wish wish) {
        return (terms.isParentInHolidays(wish.first().absence()) ? 1 : 0)
                + (terms.gaveWay().contains(wish.person()) ? 1 : 0);
    }

    Collection<List<Wish>> groups(Aim aim) {
        return aim.byPerson()
                ? wishes.stream()
                        .collect(Collectors.groupingBy(Wish::person, LinkedHashMap::new, Collectors.toList()))
                        .values()
                : wishes.stream().map(List::of).toList();
    }

    long[] of(Set<LeaveRequest> granted) {
        return aims.stream()
                .mapToLong(aim -> groups(aim).stream()
                        .mapToInt(group -> group.stream()
                                .mapToInt(wish ->
                                        aim.cost().of(wish, wish.among(granted).orElse(null)))
                                .min()
                                .orElseThrow())
                        .sum())
                .toArray();
    }

    int compare(Set<LeaveRequest> one, Set<LeaveRequest> other) {
        return Arrays.compare(of(one), of(other));
    }
}
