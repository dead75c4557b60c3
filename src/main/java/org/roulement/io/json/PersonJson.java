package org.roulement.io.json;

import static org.roulement.io.json.Codec.CODE;
import static org.roulement.io.json.Codec.DATE;
import static org.roulement.io.json.Codec.NUMBER;
import static org.roulement.io.json.Codec.PERSON;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.WEEKDAY;
import static org.roulement.io.json.Codec.WHOLE;
import static org.roulement.io.json.Shape.VALIDITY;

import com.fasterxml.jackson.databind.node.NullNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.team.Account;
import org.roulement.core.team.Contract;
import org.roulement.core.team.FirstYear;
import org.roulement.core.team.FormerSkill;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.Seats;
import org.roulement.core.team.WorkingTime;

/** The keys of a person. */
final class PersonJson {
    static final Keys<Seat> SEAT_KEYS = Shape.of(Seat.class)
            .key("cycle", TEXT)
            .optional("line", WHOLE)
            .key("ownDays", WHOLE.as(day -> day - 1, (Integer day) -> day + 1).list());
    private static final Keys<Seat> SEAT = Keys.of(
            SEAT_KEYS.names(),
            node -> {
                if (!node.get("cycle").isPresent()) {
                    throw node.get(node.get("line").isPresent() ? "line" : "ownDays")
                            .refusal("input.lineWithoutCycle");
                }
                return SEAT_KEYS.readFrom(node);
            },
            SEAT_KEYS::writeTo);

    private static final Keys<Seats> SEATS =
            DatedJson.of("moves", SEAT.ifAny(), Map.of()).as(Seats::new, Seats::dated);

    private static final Shape<WorkingTime> WORKING_TIME = Shape.of(WorkingTime.class)
            .key("fraction", NUMBER.or(BigDecimal.ONE))
            .optional("weeklyHours", NUMBER)
            .optional("yearHours", NUMBER)
            .key("daysOff", WEEKDAY.list());

    private static final Shape<Contract> CONTRACT = Shape.of(Contract.class)
            .spread(
                    "time",
                    DatedJson.of(
                            "changes",
                            WORKING_TIME,
                            Map.of(
                                    "fraction",
                                    NUMBER.write(BigDecimal.ONE),
                                    "weeklyHours",
                                    NullNode.instance,
                                    "yearHours",
                                    NullNode.instance,
                                    "daysOff",
                                    WEEKDAY.list().write(List.of()))))
            .spread("dates", VALIDITY);

    static final Shape<Person> SHAPE = Shape.of(Person.class)
            .key("id", PERSON)
            .key("name", TEXT)
            .key("staffNumber", TEXT.or(""))
            .key("job", TEXT.or(""))
            .key("phone", TEXT.or(""))
            .spread("seats", SEATS)
            .key("skills", TEXT.list())
            .key("skillsFrom", DATE.map())
            .key(
                    "formerSkills",
                    Shape.of(FormerSkill.class)
                            .key("skill", TEXT)
                            .spread("dates", VALIDITY)
                            .object()
                            .list())
            .optional("shifts", CODE.list())
            .key("contract", CONTRACT.object().or(Contract.FULL_TIME))
            .key("opening", NUMBER.map(PersonJson::account, Iso::word))
            .optional(
                    "firstYear",
                    Shape.of(FirstYear.class)
                            .key("entitled", NUMBER)
                            .key("taken", NUMBER.or(BigDecimal.ZERO))
                            .object());

    private PersonJson() {}

    private static Account account(String name) {
        return Arrays.stream(Account.values())
                .filter(account -> Iso.word(account).equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInput(Message.of(
                        "input.unknownKey",
                        Arrays.stream(Account.values()).map(Iso::word).toList())));
    }
}
