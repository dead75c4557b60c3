package org.roulement.io.json;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roulement.core.team.Account;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.Seats;
import org.roulement.training.Training;

/** A person as JSON, both ways. */
final class PersonJson {
    private PersonJson() {}

    static Person read(Node node) {
        node.only(
                "id",
                "name",
                "cycle",
                "line",
                "moves",
                "skills",
                "skillsFrom",
                "shifts",
                "contract",
                "opening",
                "levels",
                "post",
                "priorities",
                "daysToNextLevel");
        return new Person(
                node.get("id").personId(),
                node.get("name").text(),
                new Seats(
                        seat(node),
                        node.get("moves")
                                .list(move -> new Seats.Move(
                                        move.only("from", "cycle", "line")
                                                .get("from")
                                                .date(),
                                        seat(move)))),
                node.get("skills").list(Node::text),
                node.get("skillsFrom").map(Node::date),
                node.get("shifts").orNull(shifts -> shifts.list(Node::code)),
                node.get("contract").or(Contract.FULL_TIME, PersonJson::contract),
                node.get("opening").or(Map.of(), PersonJson::opening),
                new Training(
                        node.get("levels").map(Node::whole),
                        node.get("post")
                                .orNull(post -> new Training.Stay(
                                        post.only("code", "days").get("code").text(),
                                        post.get("days").or(0, Node::whole))),
                        node.get("priorities").list(Node::text),
                        node.get("daysToNextLevel").map(days -> days.list(Node::whole))));
    }

    private static @Nullable Seat seat(Node node) {
        Node line = node.get("line");
        if (line.isPresent() && !node.get("cycle").isPresent()) {
            throw line.refusal("input.lineWithoutCycle");
        }
        return node.get("cycle").orNull(cycle -> new Seat(cycle.text(), line.orNull(Node::whole)));
    }

    private static Fields seated(Fields fields, @Nullable Seat seat) {
        return seat == null ? fields : fields.put("cycle", seat.cycle()).put("line", seat.line());
    }

    private static Contract contract(Node node) {
        node.only("fraction", "weeklyHours", "yearHours", "from", "to");
        return new Contract(
                node.get("fraction").or(BigDecimal.ONE, Node::number),
                node.get("weeklyHours").orNull(Node::number),
                node.get("yearHours").orNull(Node::number),
                node.validity());
    }

    private static Map<Account, BigDecimal> opening(Node node) {
        node.only(Arrays.stream(Account.values()).map(Iso::word).toList());
        return Arrays.stream(Account.values())
                .filter(account -> node.get(Iso.word(account)).isPresent())
                .collect(Collectors.toMap(
                        account -> account,
                        account -> node.get(Iso.word(account)).number()));
    }

    static Fields write(Person person) {
        Contract contract = person.contract();
        Training.Stay stay = person.training().stay();
        return seated(
                        new Fields().put("id", person.id()).put("name", person.name()),
                        person.seats().first())
                .put(
                        "moves",
                        person.seats().moves().stream()
                                .map(move -> seated(new Fields().put("from", move.from()), move.seat()))
                                .toList())
                .put("skills", person.skills())
                .put("skillsFrom", object(person.skillsFrom(), skill -> skill))
                .putEvenIfEmpty("shifts", person.shifts())
                .put(
                        "contract",
                        new Fields()
                                .putUnless("fraction", contract.fraction(), BigDecimal.ONE)
                                .put("weeklyHours", contract.weeklyHours())
                                .put("yearHours", contract.yearHours())
                                .putValidity(contract.dates()))
                .put("opening", object(person.opening(), Iso::word))
                .put("levels", object(person.training().levels(), post -> post))
                .put("priorities", person.training().priorities())
                .put("daysToNextLevel", object(person.training().pace(), post -> post))
                .put(
                        "post",
                        stay == null
                                ? null
                                : new Fields().put("code", stay.post()).put("days", stay.days()));
    }

    private static <K> Fields object(Map<K, ?> values, Function<K, String> name) {
        Fields fields = new Fields();
        values.forEach((key, value) -> fields.put(name.apply(key), value));
        return fields;
    }
}
