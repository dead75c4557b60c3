package org.roulement.io.json;

import static org.roulement.io.json.Codec.CODE;
import static org.roulement.io.json.Codec.DATE;
import static org.roulement.io.json.Codec.NUMBER;
import static org.roulement.io.json.Codec.PERSON;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.WHOLE;
import static org.roulement.io.json.Shape.VALIDITY;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.team.Account;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.Seats;

/** The keys of a person. */
final class PersonJson {
    private static final Keys<Seat> SEAT_KEYS =
            Shape.of(Seat.class).key("cycle", TEXT).optional("line", WHOLE);
    private static final Keys<Seat> SEAT = Keys.of(
            SEAT_KEYS.names(),
            node -> {
                if (!node.get("cycle").isPresent()) {
                    throw node.get("line").refusal("input.lineWithoutCycle");
                }
                return SEAT_KEYS.readFrom(node);
            },
            SEAT_KEYS::writeTo);

    private static final Shape<Seats> SEATS = Shape.of(Seats.class)
            .spreadIfAny("first", SEAT)
            .key(
                    "moves",
                    Shape.of(Seats.Move.class)
                            .key("from", DATE)
                            .spreadIfAny("seat", SEAT)
                            .object()
                            .list());

    private static final Shape<Contract> CONTRACT = Shape.of(Contract.class)
            .key("fraction", NUMBER.or(BigDecimal.ONE))
            .optional("weeklyHours", NUMBER)
            .optional("yearHours", NUMBER)
            .spread("dates", VALIDITY);

    static final Shape<Person> SHAPE = Shape.of(Person.class)
            .key("id", PERSON)
            .key("name", TEXT)
            .spread("seats", SEATS)
            .key("skills", TEXT.list())
            .key("skillsFrom", DATE.map())
            .optional("shifts", CODE.list())
            .key("contract", CONTRACT.object().or(Contract.FULL_TIME))
            .key("opening", NUMBER.map(PersonJson::account, Iso::word));

    private PersonJson() {}

    private static Account account(String name) {
        List<String> names = Arrays.stream(Account.values()).map(Iso::word).toList();
        if (!names.contains(name)) {
            throw new BadInput(Message.of("input.unknownKey", names));
        }
        return Account.values()[names.indexOf(name)];
    }
}
