package org.roulement.io.json;

import static org.roulement.io.json.Codec.CODE;
import static org.roulement.io.json.Codec.DATE;
import static org.roulement.io.json.Codec.FLAG;
import static org.roulement.io.json.Codec.MOMENT;
import static org.roulement.io.json.Codec.PERSON;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.WHOLE;
import static org.roulement.io.json.Codec.word;
import static org.roulement.io.json.Shape.DATES;

import org.roulement.core.entry.Campaign;
import org.roulement.core.entry.Contact;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.entry.OutsideHelp;
import org.roulement.core.entry.Refusal;
import org.roulement.core.entry.StaffRequest;

/** The keys of campaigns, of what the team asks for, of calls to it, and of outside help. */
final class RequestJson {
    /** A script may number its wishes. */
    private static final Codec<String> WISH =
            Codec.of(node -> node.json().isInt() ? String.valueOf(node.whole()) : node.text(), TEXT::write);

    private static final Shape<Refusal> REFUSAL = Shape.of(Refusal.class)
            .key("cause", word(Refusal.Cause.values()))
            .spreadIfAny("days", DATES)
            .key("number", WHOLE.or(0))
            .optional("otherwise", word(Refusal.Otherwise.values()))
            .optional("instead", DATES.object());

    static final Shape<LeaveRequest> LEAVE = Shape.of(LeaveRequest.class)
            .spread("absence", EntryJson.ABSENCE)
            .key("refused", FLAG.or(false))
            .key("wish", WISH.or(""))
            .optional("choice", WHOLE)
            .optional("why", REFUSAL.object());

    static final Shape<Campaign> CAMPAIGN = Shape.of(Campaign.class)
            .spread("period", DATES)
            .optional("weeks", WHOLE)
            .key("mostAway", WHOLE.map())
            .key("gaps", WHOLE.or(0))
            .key("parents", PERSON.list())
            .key("schoolHolidays", DATES.object().list())
            .key("gaveWay", PERSON.list());

    static final Shape<StaffRequest> STAFF = Shape.of(StaffRequest.class)
            .key("person", PERSON)
            .key("kind", word(StaffRequest.Kind.values()))
            .spread("dates", DATES)
            .optional("code", CODE)
            .optional("with", PERSON)
            .optional("inReturn", DATE)
            .key("agreed", FLAG.or(false))
            .key("status", word(StaffRequest.Status.values()).or(StaffRequest.Status.WAITING));

    static final Shape<Contact> CONTACT = Shape.of(Contact.class)
            .key("person", PERSON)
            .key("at", MOMENT)
            .key("date", DATE)
            .key("answer", word(Contact.Answer.values()));

    static final Shape<OutsideHelp> HELP = Shape.of(OutsideHelp.class)
            .key("date", DATE)
            .key("shift", CODE)
            .optional("skill", TEXT)
            .optional("role", TEXT)
            .key("origin", word(OutsideHelp.Origin.values()))
            .key("name", TEXT.or(""))
            .key("confirmed", FLAG.or(false));

    private RequestJson() {}
}
