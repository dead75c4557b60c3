package org.roulement.core.work;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;

/** Needs as plain counts, for cycles and team sizes, which give nobody a role. */
public final class Headcounts {
    private Headcounts() {}

    /** A shift needs as many people as it has roles, and as many with a skill as the roles that ask for it. */
    public static List<Need> of(List<Need> needs) {
        if (needs.stream().noneMatch(Need::isRole)) {
            return needs;
        }
        Map<Need.Subject, Need> plain = new LinkedHashMap<>();
        Map<Need.Subject, List<Need>> roles = new LinkedHashMap<>();
        for (Need need : needs) {
            Need.Subject subject = need.subject();
            if (need.isRole()) {
                Stream.of(
                                new Need.Subject(subject.shift(), null, subject.skill()),
                                new Need.Subject(subject.shift(), null, null))
                        .distinct()
                        .forEach(counted -> roles.computeIfAbsent(counted, first -> new ArrayList<>())
                                .add(need));
            } else {
                plain.put(subject, need);
            }
        }
        roles.forEach((subject, own) -> {
            Need old = plain.getOrDefault(subject, new Need(subject, List.of(), List.of(), List.of(), null));
            plain.put(
                    subject,
                    new Need(
                            subject,
                            raised(old, own, Need::least),
                            raised(old, own, Need::wanted),
                            old.max(),
                            old.dates()));
        });
        return List.copyOf(plain.values());
    }

    private static List<Integer> raised(Need old, List<Need> roles, ToIntBiFunction<Need, DayOfWeek> number) {
        return Arrays.stream(DayOfWeek.values())
                .map(day -> Math.min(
                        old.most(day),
                        Math.max(
                                number.applyAsInt(old, day),
                                roles.stream()
                                        .mapToInt(role -> number.applyAsInt(role, day))
                                        .sum())))
                .toList();
    }
}
