package org.roulement.core.calendar;

import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The French territories whose public holidays are France's, with the day that slavery was abolished there (code du
 * travail, L3422-2).
 */
enum Overseas {
    GP("FR-971", "America/Guadeloupe", MonthDay.of(5, 27)),
    MQ("FR-972", "America/Martinique", MonthDay.of(5, 22)),
    GF("FR-973", "America/Cayenne", MonthDay.of(6, 10)),
    RE("FR-974", "Indian/Reunion", MonthDay.of(12, 20)),
    PM("FR-975", "America/Miquelon", null),
    YT("FR-976", "Indian/Mayotte", MonthDay.of(4, 27)),
    BL("FR-977", "America/St_Barthelemy", MonthDay.of(10, 9)),
    MF("FR-978", "America/Marigot", MonthDay.of(5, 28));

    final String region;
    final String zone;
    final @Nullable MonthDay abolition;

    Overseas(String region, String zone, @Nullable MonthDay abolition) {
        this.region = region;
        this.zone = zone;
        this.abolition = abolition;
    }

    /** By its number or its own two letters, with or without France's before them. */
    static Optional<Overseas> named(String code) {
        return Arrays.stream(values())
                .filter(each ->
                        List.of(each.region, each.name(), "FR-" + each.name()).contains(code))
                .findFirst();
    }
}
