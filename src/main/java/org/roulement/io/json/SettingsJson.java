package org.roulement.io.json;

import static org.roulement.io.json.Codec.CODE;
import static org.roulement.io.json.Codec.FLAG;
import static org.roulement.io.json.Codec.NUMBER;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.word;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Message;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.rules.data.LawValue;
import org.roulement.core.rules.data.Term;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Worth;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.HolidayChange;

/** The keys of a unit's settings: its zone, its law's values, its accounts, its kinds of absence and its counters. */
public final class SettingsJson {
    static final Codec<ZoneId> ZONE =
            TEXT.as(SettingsJson::zone, ZoneId::getId).or(Unit.DEFAULT_ZONE).alwaysWritten();

    /** By article, then by slot. The switch of an article is true or false. */
    public static final Codec<List<LawValue>> LAW_VALUES = Codec.<List<LawValue>>of(
                    articles -> articles.keys().stream()
                            .flatMap(article -> articles.get(article).keys().stream()
                                    .map(slot -> lawValue(
                                            article, slot, articles.get(article).get(slot))))
                            .toList(),
                    values -> {
                        ObjectNode articles = JsonNodeFactory.instance.objectNode();
                        values.forEach(value -> articles.withObjectProperty(value.article())
                                .set(
                                        value.slot(),
                                        value.isSwitch()
                                                ? FLAG.write(value.isOn())
                                                : NUMBER.write(value.amount().value())));
                        return articles;
                    })
            .or(List.of());

    static final Shape<HolidayChange> HOLIDAY_CHANGE = Shape.of(HolidayChange.class)
            .key("date", Codec.DATE)
            .key("yearly", FLAG.or(false))
            .key("removed", FLAG.or(false))
            .key("name", TEXT.or(""));

    static final Codec<Accounting> ACCOUNTING = Shape.of(Accounting.class)
            .key("weeklyHours", NUMBER.or(Accounting.USUAL.weeklyHours()))
            .key("leaveDays", NUMBER.or(Accounting.USUAL.leaveDays()))
            .key("leaveCounting", word(Accounting.Counting.values()).or(Accounting.USUAL.leaveCounting()))
            .key("rttDays", NUMBER.or(Accounting.USUAL.rttDays()))
            .key("absenceWorth", word(Worth.values()).or(Accounting.USUAL.absenceWorth()))
            .key("noDebt", FLAG.or(true))
            .key("untilReturn", FLAG.or(true))
            .key("overtimeBy", word(Accounting.Span.values()).or(Accounting.Span.CYCLE))
            .key("overtimePaid", FLAG.or(false))
            .key("onCallRecovered", FLAG.or(false))
            .object()
            .or(Accounting.USUAL);

    /** Where its JSON is silent, a kind is as built in, or else private and on no account. */
    static final Codec<AbsenceKind> ABSENCE_KIND = Codec.of(
            node -> absenceKind(node.get("code").code()).read(node),
            kind -> absenceKind(kind.code()).write(kind));

    static final Shape<Counter> COUNTER = Shape.of(Counter.class)
            .key("count", "kind", word(Counter.Kind.values()))
            .optional("code", CODE)
            .optional("min", NUMBER)
            .optional("max", NUMBER);

    private SettingsJson() {}

    private static LawValue lawValue(String article, String slot, Node value) {
        return slot.equals(LawValue.ON)
                ? LawValue.switching(article, value.flag())
                : new LawValue(article, slot, new Term.Amount(value.number()));
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new BadInput(Message.of("input.unknownZone", name));
        }
    }

    private static Codec<AbsenceKind> absenceKind(Code code) {
        AbsenceKind assumed = AbsenceKind.BUILT_IN.stream()
                .filter(kind -> kind.code().equals(code))
                .findFirst()
                .orElse(AbsenceKind.plain(code, ""));
        return Shape.of(AbsenceKind.class)
                .key("code", CODE)
                .key("name", TEXT.or(""))
                .key("colour", TEXT.or(assumed.colour()))
                .spreadOptional(
                        "worth",
                        Keys.one(
                                "worth",
                                orNone(word(Worth.values()), "usual").or(Optional.ofNullable(assumed.worth()))))
                .spreadOptional(
                        "account",
                        Keys.one(
                                "account",
                                orNone(word(Account.DRAWN_ON.toArray(Account[]::new)), "none")
                                        .or(Optional.ofNullable(assumed.account()))))
                .key("onWall", FLAG.or(assumed.onWall()))
                .spreadOptional(
                        "cause",
                        Keys.one(
                                "cause",
                                orNone(word(AbsenceKind.Cause.values()), "none")
                                        .or(Optional.ofNullable(assumed.cause()))))
                .key("unused", FLAG.or(false))
                .object();
    }

    /** A word, or the one that stands for none of them. */
    private static <T> Codec<Optional<T>> orNone(Codec<T> codec, String none) {
        return Codec.of(
                node -> node.text().equals(none) ? Optional.empty() : Optional.of(codec.read(node)),
                value -> value.map(codec::write).orElse(TEXT.write(none)));
    }
}
