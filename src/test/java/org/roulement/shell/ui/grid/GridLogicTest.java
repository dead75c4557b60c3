package org.roulement.shell.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.Code;

class GridLogicTest {
    private static final List<Code> CODES = Units.codes("M J J12 - CA MAL");

    @ParameterizedTest
    @CsvSource({"m, M", "mm-m, M M - M", "malm, MAL M", "jj12j, J J12 J", "'ca. ', CA - -", "mxj, M x! J", "c, c!"})
    void keystrokesBecomeCodes(String keys, String expected) {
        List<String> entered = new ArrayList<>();
        Typing typing = new Typing(() -> CODES, code -> entered.add(code.value()), text -> entered.add(text + "!"));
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
