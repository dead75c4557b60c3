package org.roulement.io.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.roulement.core.base.IntSetting;
import org.roulement.core.base.IntSettings;

/** Dials as rows of a name and a value, both ways. */
final class DialRows {
    private DialRows() {}

    /** Each row also says in a column whose they are. */
    static <D extends Enum<D> & IntSetting> void write(
            Rows rows, Table table, String column, String owner, IntSettings<D> dials) {
        dials.values()
                .forEach((dial, value) -> rows.of(table)
                        .add(new Row().put(column, owner).put("name", dial).put("value", value)));
    }

    static <D extends Enum<D> & IntSetting> IntSettings<D> read(List<Row> rows, Function<String, D> named) {
        Map<D, Integer> values = new HashMap<>();
        rows.forEach(row -> values.put(named.apply(row.text("name")), row.whole("value")));
        return new IntSettings<>(values);
    }

    static <D extends Enum<D> & IntSetting> void write(Rows rows, String family, IntSettings<D> dials) {
        write(rows, Table.DIAL, "family", family, dials);
    }

    static <D extends Enum<D> & IntSetting> IntSettings<D> read(Rows rows, String family, Function<String, D> named) {
        return read(rows.children(Table.DIAL, "family").apply(family), named);
    }
}
