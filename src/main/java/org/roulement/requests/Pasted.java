package org.roulement.requests;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.StaffRequest;
import org.roulement.core.unit.Unit;
import org.roulement.leave.Wish;

/**
 * A unit with the requests of a pasted text filed in it. Each runs from a line "Roulement" to a line "End", and the
 * message around it is passed over.
 *
 * @param read the lines that were new, each after its person's name
 * @param repeated those that the unit already had
 */
public record Pasted(Unit unit, List<String> read, List<String> repeated) {
    /** Throws {@link BadInput}, naming the line, if any request is not whole and right; and if none is new. */
    public static Pasted into(Unit unit, String text) {
        List<RequestLine> lines = RequestLine.of(text);
        List<Integer> heads = IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).is(RequestLine.Label.HEAD))
                .boxed()
                .toList();
        if (heads.isEmpty()) {
            throw new BadInput(Message.of("paste.nothing"));
        }
        Pasted pasted = new Pasted(unit, List.of(), List.of());
        for (int index = 0; index < heads.size(); index++) {
            pasted = pasted.with(
                    lines.subList(heads.get(index), index + 1 < heads.size() ? heads.get(index + 1) : lines.size()));
        }
        if (pasted.read.isEmpty()) {
            throw new BadInput(Message.of("paste.allKnown"));
        }
        return pasted;
    }

    private Pasted with(List<RequestLine> lines) {
        RequestLine head = lines.get(0);
        if (!RequestLine.same(head.value(), unit.name())) {
            throw head.refusal("paste.otherUnit", RequestLine.shortened(head.value()));
        }
        RequestLine end = lines.stream()
                .filter(line -> line.is(RequestLine.Label.END))
                .findFirst()
                .orElseThrow(() -> head.refusal("paste.cutShort"));
        RequestLine name = lines.get(1);
        if (!name.is(RequestLine.Label.NAME)) {
            throw name.refusal("paste.noName");
        }
        PersonId person = name.person(unit, name.value());
        List<RequestLine> body = lines.subList(2, lines.indexOf(end));
        Pasted pasted = this;
        for (int index = 0; index < body.size(); ) {
            int length = 1
                    + (body.get(index).is(RequestLine.Label.LEAVE)
                            ? (int) body.stream()
                                    .skip(index + 1L)
                                    .takeWhile(line -> line.is(RequestLine.Label.ELSE))
                                    .count()
                            : 0);
            pasted = pasted.with(person, body.subList(index, index + length));
            index += length;
        }
        if (body.isEmpty() || !end.value().equals(String.valueOf(body.size()))) {
            throw end.refusal("paste.otherCount", RequestLine.shortened(end.value()), body.size());
        }
        return pasted;
    }

    /** One request, which for leave may take several lines. */
    private Pasted with(PersonId person, List<RequestLine> lines) {
        RequestLine line = lines.get(0);
        Optional<Unit> filed = switch (line.label().orElseThrow(line::unreadable)) {
            case LEAVE ->
                Wish.filed(
                        unit,
                        person,
                        lines.stream().map(RequestLine::period).distinct().toList());
            case WISH -> StaffRequests.filed(unit, line.wish(unit, person));
            case SWAP -> StaffRequests.filed(unit, line.swap(unit, person));
            case EXTRA -> StaffRequests.filed(unit, StaffRequest.extra(person, line.period()));
            case HEAD, NAME, ELSE, END -> throw line.unreadable();
        };
        String said = unit.nameOf(person) + " · "
                + lines.stream().map(RequestLine::text).collect(joining(" · "));
        return filed.map(next -> new Pasted(next, Lists.plus(read, said), repeated))
                .orElseGet(() -> new Pasted(unit, read, Lists.plus(repeated, said)));
    }
}
