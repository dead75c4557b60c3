package org.roulement.staffing.workload;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ErlangTest {
    private final Erlang calls = new Erlang(180, 20);

    @Test
    void theTextbookCaseTakesFourteen() {
        assertThat(calls.people(200, 0.8)).isEqualTo(14);
        assertThat(Math.round(1000 * calls.level(200, 14))).isEqualTo(888);
        assertThat(Math.round(1000 * calls.level(200, 13))).isEqualTo(796);
    }

    @Test
    void largeLoadsDoNotOverflow() {
        int people = calls.people(1_000_000, 0.8);
        assertThat(people).isBetween(50_001, 50_050);
        assertThat(calls.level(1_000_000, people)).isBetween(0.8, 1.0);
        assertThat(calls.level(1_000_000, people - 1)).isLessThan(0.8);
    }

    @Test
    void noArrivalsNeedNobodyAndTooFewPeopleNeverCatchUp() {
        assertThat(calls.people(0, 0.8)).isZero();
        assertThat(calls.level(200, 10)).isZero();
    }
}
