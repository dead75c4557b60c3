package org.roulement.shell.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.OnCallKind;
import org.roulement.core.work.RestKind;
import org.roulement.core.work.Shift;

class GridLogicTest {
    private static final Unit UNIT = Unit.empty("Ward", LocalDate.of(2027, 1, 4))
            .edit()
            .shifts(Units.codes("M J J12 S/2").stream()
                    .map(code -> new Shift(code, "", LocalTime.of(7, 0), LocalTime.of(14, 0)))
                    .toList())
            .rests(List.of(new RestKind(new Code("RH"), "Weekly rest")))
            .onCallKinds(List.of(
                    new OnCallKind(new Code("AST"), "On call", new TimeSlot(LocalTime.of(20, 0), LocalTime.of(7, 0)))))
            .build();
    private static final Spelling CODES = new Spelling(UNIT, UNIT.codes());

    @ParameterizedTest
    @CsvSource({
        "m, M",
        "mm-m, M M - M",
        "malm, MAL M",
        "jj12j, J J12 J",
        "'ca. ', CA - -",
        "mxj, M x! J",
        "c, c!",
        "rhs/2, RH S/2",
        "/cam, /CA M",
        "ca/, CA/",
        "ca/mj, CA/M J",
        "m/cam, M/CA M",
        "j12/ca+astm, J12/CA+AST M",
        "+ast, AST",
        "astm+ast, AST M+AST",
        ".+ast, -+AST",
        "'ca/ ', CA/ -",
        "j12/x, J12 J12/x!",
        "s/2/ca, S/2/CA"
    })
    void keystrokesBecomeCodes(String keys, String expected) {
        List<String> entered = new ArrayList<>();
        Typing typing = new Typing(() -> CODES, new Typing.Target() {
            @Override
            public void enter(Code code, boolean amends) {
                if (amends) {
                    entered.remove(entered.size() - 1);
                }
                entered.add(code.value());
            }

            @Override
            public void reopen() {
                assertThat(entered).isNotEmpty();
            }

            @Override
            public void reject(BadInput why) {
                entered.add(why.reason().arguments().get(0) + "!");
            }
        });
        keys.chars().forEach(key -> typing.type(Character.toString(key)));
        typing.finish();
        assertThat(String.join(" ", entered)).isEqualTo(expected);
    }

    @Test
    void shiftExtendsAndCtrlAddsWithinTheSheet() {
        Selection selection = new Selection();
        selection.fit(3, 3);
        selection.moveTo(new At(1, 1));
        selection.extendTo(new At(1, 9));
        selection.addAt(new At(0, 0));
        assertThat(selection.cells()).containsExactlyInAnyOrder(new At(1, 1), new At(1, 2), new At(0, 0));
        selection.fit(1, 3);
        assertThat(selection.cells()).containsExactly(new At(0, 0));
    }

    @Test
    void aBlockFromASpreadsheetIsPastedWholeOrNotAtAll() {
        Set<At> selected = Set.of(new At(1, 1));
        Map<At, Code> pasted = Tabbed.paste("m\t\r\n j12 \tCA\r\n", selected, new At(2, 2), CODES);
        assertThat(Tabbed.copy(pasted.keySet(), pasted::get)).isEqualTo("M\t-\nJ12\tCA\n");
        Map<At, Code> joined = Tabbed.paste("m / ca\t-+ast", selected, new At(2, 2), CODES);
        assertThat(Tabbed.copy(joined.keySet(), joined::get)).isEqualTo("M/CA\t·+AST\n");
        assertThat(CODES.read("·+AST")).contains(new Code("-+AST"));
        assertThatThrownBy(() -> Tabbed.paste("M\tZ", selected, new At(2, 2), CODES))
                .hasMessageContaining("unknownCode");
        assertThatThrownBy(() -> Tabbed.paste("M\tM\tM", selected, new At(2, 2), CODES))
                .hasMessageContaining("pasteTooLarge");
    }

    @Test
    void theBordersStayPutWhileTheCellsScroll() {
        Sheet sheet = new Sheet(
                "",
                100,
                40,
                Collections.nCopies(366, new Sheet.Column("", "", Sheet.Shade.NONE, false)),
                List.of(new Sheet.Counter("", "", 50, true)),
                Collections.nCopies(200, new Sheet.Row("", false, List.of(), List.of(), List.of())),
                List.of(new Sheet.Total("", List.of())));
        Geometry start = new Geometry(sheet, 1000, 600, 0, 0);
        Geometry end = new Geometry(sheet, 1000, 600, 1e9, 1e9);
        assertThat(start.firstVisible()).isEqualTo(new At(0, 0));
        assertThat(end.lastVisible()).isEqualTo(new At(199, 365));
        assertThat(List.of(end.outerRight(), end.outerBottom()))
                .containsExactly(990.0, 590.0)
                .containsExactly(start.outerRight(), start.outerBottom());
        assertThat(end.nearest(end.x(360) + 1, end.y(190) + 1)).isEqualTo(new At(190, 360));
        assertThat(start.scrollXToShow(365)).isEqualTo(start.maxScrollX);
    }
}
