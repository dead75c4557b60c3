package org.roulement.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.unit.Unit;

class FindingWordsTest {
    @Test
    void aShiftOnAContractsDayOffSaysSo() {
        Unit unit = Units.with(
                Units.alone("M M M M M - -"),
                "'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1, 'contract': {'daysOff': ['WED']}}]");
        assertThat(Units.said(Units.written(unit, "2027-01-06", "S"), "2027-01-04", "2027-01-10"))
                .containsExactly("Ann · Wed 6 Jan: S falls on a day that their contract leaves free.");
    }

    @Test
    void aNeedForOnCallIsNotReadAsAShift() {
        Unit unit = Units.with(
                Units.alone("M M M M M - -"),
                "'onCallKinds': [{'code': 'AST', 'name': 'On call', 'start': '20:00', 'end': '08:00'}], 'demand': [{'shift': 'AST', 'min': [1, 0, 0, 0, 0, 0, 0]}]");
        assertThat(Units.said(unit, "2027-01-04", "2027-01-10"))
                .containsExactly("Mon 4 Jan: 0 people on call for AST; 1 needed.");
    }
}
