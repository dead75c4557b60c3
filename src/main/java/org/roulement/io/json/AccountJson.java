package org.roulement.io.json;

import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;
import org.roulement.core.entry.Correction;
import org.roulement.core.entry.PaidMonth;
import org.roulement.core.entry.Recount;
import org.roulement.core.team.Account;

/** The keys of what a unit holds for its accounts. */
final class AccountJson {
    static final Shape<Correction> CORRECTION = Shape.of(Correction.class)
            .key("person", Codec.PERSON)
            .key("date", Codec.DATE)
            .key("account", Codec.word(Account.values()))
            .key("kind", Codec.word(Correction.Kind.values()).or(Correction.Kind.CORRECTION))
            .key("amount", Codec.NUMBER)
            .key("reason", Codec.TEXT);

    static final Shape<PaidMonth> PAID = Shape.of(PaidMonth.class)
            .key("month", Codec.TEXT.as(AccountJson::month, YearMonth::toString))
            .key("figures", Codec.NUMBER.map().byPerson());

    static final Shape<Recount> RECOUNT = Shape.of(Recount.class)
            .key("person", Codec.PERSON)
            .key("account", Codec.word(Account.values()))
            .key("date", Codec.DATE)
            .key("before", Codec.NUMBER)
            .key("after", Codec.NUMBER)
            .key("causes", Codec.word(Recount.Cause.values()).list());

    private AccountJson() {}

    private static YearMonth month(String text) {
        try {
            return YearMonth.from(Limits.checked(YearMonth.parse(text).atDay(1)));
        } catch (DateTimeParseException e) {
            throw new BadInput(Message.of("input.notMonth", text));
        }
    }
}
