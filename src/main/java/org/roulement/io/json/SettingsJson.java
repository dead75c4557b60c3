package org.roulement.io.json;

import static org.roulement.io.json.Codec.CODE;
import static org.roulement.io.json.Codec.FLAG;
import static org.roulement.io.json.Codec.NUMBER;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.word;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/** The keys of a unit's settings: its zone, its law's values, its accounts, its kinds of absence and its counters. */
public final class SettingsJson {
    static final Codec<ZoneId> ZONE =
            TEXT.as(SettingsJson::zone, ZoneId::getId).or(Unit.DEFAULT_ZONE).alwaysWritten();

    static final Codec<List<LawValue>> LAW_VALUES = NUMBER.map()
            .map()
            .as(
                    articles -> articles.entrySet().stream()
                            .flatMap(article -> article.getValue().entrySet().stream()
                                    .map(slot -> new LawValue(
                                            article.getKey(), slot.getKey(), new Term.Amount(slot.getValue()))))
                            .toList(),
                    values -> {
                        Map<String, Map<String, BigDecimal>> articles = new LinkedHashMap<>();
                        values.forEach(
                                value -> articles.computeIfAbsent(value.article(), article -> new LinkedHashMap<>())
                                        .put(value.slot(), value.amount().value()));
                        return articles;
                    });

    static final Codec<Accounting> ACCOUNTING = Shape.of(Accounting.class)
            .key("weeklyHours", NUMBER.or(Accounting.USUAL.weeklyHours()))
            .key("leaveDays", NUMBER.or(Accounting.USUAL.leaveDays()))
            .key("leaveCounting", word(Accounting.Counting.values()).or(Accounting.USUAL.leaveCounting()))
            .key("rttDays", NUMBER.or(Accounting.USUAL.rttDays()))
            .key("absenceWorth", word(Worth.values()).or(Accounting.USUAL.absenceWorth()))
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
                .orElse(new AbsenceKind(code, "", AbsenceKind.GREY, null, null, false));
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
                                orNone(word(Account.OF_DAYS.toArray(Account[]::new)), "none")
                                        .or(Optional.ofNullable(assumed.account()))))
                .key("onWall", FLAG.or(assumed.onWall()))
                .object();
    }

    /** A word, or the one that stands for none of them. */
    private static <T> Codec<Optional<T>> orNone(Codec<T> codec, String none) {
        return Codec.of(
                node -> node.text().equals(none) ? Optional.empty() : Optional.of(codec.read(node)),
                value -> value.map(codec::write).orElse(TEXT.write(none)));
    }
}
