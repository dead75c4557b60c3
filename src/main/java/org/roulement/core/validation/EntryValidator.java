package org.roulement.core.validation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.entry.Correction;
import org.roulement.core.entry.Note;
import org.roulement.core.entry.OnCall;
import org.roulement.core.entry.PaidMonth;
import org.roulement.core.entry.Publication;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.OnCallKind;

/** Checks notes, real times, on-call, publications, counters, and what is entered in the accounts. */
final class EntryValidator {
    private final Unit unit;
    private final Names names;
    private final Set<Code> codes;

    EntryValidator(Unit unit, Names names) {
        this.unit = unit;
        this.names = names;
        codes = new LinkedHashSet<>(unit.codes());
    }

    void validate() {
        Checks.each("notes", unit.notes(), this::note);
        Checks.distinct("notes", unit.notes(), note -> List.of(Objects.toString(note.person(), ""), note.date()));
        Checks.each("realTimes", unit.realTimes(), (place, real) -> names.person(place + ".person", real.person()));
        Checks.distinct("realTimes", unit.realTimes(), real -> List.of(real.person(), real.date()));
        Checks.each("onCall", unit.onCall(), this::onCall);
        Checks.distinct("onCall", unit.onCall(), onCall -> List.of(onCall.person(), onCall.date()));
        Checks.each("publications", unit.publications(), this::publication);
        Checks.each("holdings", unit.holdings(), (place, holding) -> names.person(place + ".person", holding.person()));
        Checks.distinct("holdings", unit.holdings(), holding -> List.of(holding.person(), holding.date()));
        Checks.each("corrections", unit.corrections(), this::correction);
        Checks.each("recounts", unit.recounts(), (place, recount) -> names.person(place + ".person", recount.person()));
        Checks.each(
                "paid",
                unit.paid(),
                (place, month) -> month.figures().keySet().forEach(person -> names.person(place + ".figures", person)));
        Checks.distinct("paid", unit.paid(), PaidMonth::month);
        Checks.each("counters", unit.counters(), this::counter);
        Checks.distinct("counters", unit.counters(), counter -> requireNonNullElse(counter.code(), counter.kind()));
    }

    private void correction(String place, Correction correction) {
        names.person(place + ".person", correction.person());
        Checks.require(
                !correction.date().isBefore(unit.start()),
                place + ".date",
                "input.beforeAccounts",
                correction.date(),
                unit.start());
        Checks.require(
                correction.kind().suits(correction.account()),
                place + ".kind",
                "input.notForAccount",
                Message.of("correction." + correction.kind()),
                Message.of("account." + correction.account()));
        Checks.between(
                place + ".amount",
                correction.amount(),
                correction.kind() == Correction.Kind.CORRECTION ? -99_999 : 0,
                99_999);
        Checks.require(!correction.reason().isBlank(), place + ".reason", "input.noReason");
    }

    private void note(String place, Note note) {
        if (note.person() != null) {
            names.person(place + ".person", note.person());
        }
        Checks.notBlank(place + ".text", note.text());
    }

    private void onCall(String place, OnCall onCall) {
        names.person(place + ".person", onCall.person());
        if (onCall.code().isRest()) {
            Checks.require(onCall.calls().isEmpty(), place + ".calls", "input.callWithoutWait");
            return;
        }
        OnCallKind kind = unit.onCallKind(onCall.code())
                .orElseThrow(() -> BadInput.at(
                        place + ".code",
                        "input.unknownCode",
                        onCall.code(),
                        Lists.plus(
                                unit.onCallKinds().stream()
                                        .map(OnCallKind::code)
                                        .toList(),
                                Code.REST)));
        List<Interval> earlier = new ArrayList<>();
        Checks.each(place + ".calls", onCall.calls(), (at, call) -> {
            Interval time = kind.place(call);
            Checks.require(time.end() <= kind.hours().end(), at, "input.callOutside", call, kind.time());
            earlier.forEach(other -> Checks.require(other.overlap(time) == 0, at, "input.callsOverlap", other, time));
            earlier.add(time);
        });
    }

    private void publication(String place, Publication publication) {
        int days = publication.period().length();
        publication.rows().forEach((person, row) -> {
            String at = place + ".rows." + person;
            names.person(at, person);
            Checks.require(row.size() == days, at, "input.notSoManyCodes", row.size(), days);
            row.stream().filter(code -> !codes.contains(code)).forEach(code -> names.cell(at, code));
        });
    }

    private void code(String place, Code code) {
        if (!codes.contains(code)) {
            throw BadInput.at(place, "input.unknownCode", code, codes);
        }
    }

    private void counter(String place, Counter counter) {
        Checks.require(
                (counter.code() != null) == (counter.kind() == Counter.Kind.CODE),
                place + ".code",
                "input.counterCode");
        if (counter.code() != null) {
            code(place + ".code", counter.code());
        }
        Checks.between(place + ".min", counter.min(), -99_999, 99_999);
        Checks.between(
                place + ".max",
                counter.max(),
                counter.min() == null ? -99_999 : counter.min().doubleValue(),
                99_999);
    }
}
