package org.roulement.core.accounts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Message;

/**
 * One line of a person's accounts.
 *
 * @param amount minutes under a heading of hours, and otherwise days. It is 0 for a day of absence that is not charged.
 * @param why its words, whose arguments may be codes
 * @param band when it was, for overtime, on-call and calls
 */
public record Entry(
        LocalDate date,
        Heading heading,
        double amount,
        Message why,
        @Nullable Band band) {}
