package org.roulement.io.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.base.Validity;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.edit.FromDate;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Contract;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.OnCallKind;

class HistoryWordsTest {
    private static final LocalDate MARCH = LocalDate.of(2027, 3, 1);
    private static final Unit WARD = ShiftEdits.put(
            Units.alone("M M M M - - -"),
            null,
            new OnCallKind(new Code("AST"), "On call", new TimeSlot(LocalTime.of(22, 0), LocalTime.of(6, 0))));

    private static String said(Unit before, Unit after) {
        return new HistoryWords(Units.ENGLISH, after).what(PastEdit.between(Units.JSON, before, after, Instant.EPOCH));
    }

    @Test
    void aDatedEditSaysItsDate() {
        Unit partTime = FromDate.applied(
                WARD,
                WARD.withPeople(
                        ann -> ann.withContract(new Contract(new BigDecimal("0.8"), null, null, Validity.ALWAYS))),
                MARCH);
        assertThat(said(WARD, partTime)).isEqualTo("Team: changed ann from 1 March 2027");
        assertThat(said(partTime, WARD)).isEqualTo("Team: changed ann (change of 1 March 2027 taken back)");
        assertThat(said(WARD, TeamEdits.leave(WARD, Units.ANN, MARCH)))
                .isEqualTo("Team: changed ann (last day on 1 March 2027)");
    }

    @Test
    void halfDaysAndOnCallAreNamed() {
        assertThat(said(WARD, Units.written(WARD, "2027-03-01", "M/CA")))
                .endsWith("added ann · 1 March 2027 · Annual leave · second half of the day");
        Unit waiting = Units.written(WARD, "2027-03-01", "AST");
        assertThat(said(WARD, waiting)).isEqualTo("On-call: added ann · Mon 1 Mar · On call");
        Unit called = EntryEdits.onCall(
                waiting,
                Units.ANN,
                MARCH,
                new Code("AST"),
                List.of(new TimeSlot(LocalTime.of(1, 0), LocalTime.of(2, 0))));
        assertThat(said(waiting, called)).endsWith("changed ann · Mon 1 Mar · On call (1 call)");
    }
}
