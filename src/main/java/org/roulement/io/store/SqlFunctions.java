package org.roulement.io.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.roulement.core.base.IntSettings;
import org.roulement.io.json.Codec;
import org.sqlite.Function;

/** What the migration from version 1 needs beside SQLite's own functions. Each gives null for null. */
final class SqlFunctions {
    private SqlFunctions() {}

    static void addTo(Connection connection) throws SQLException {
        add(connection, "word", name -> name.toLowerCase(Locale.ROOT).replace('_', '-'));
        add(connection, "setting_key", IntSettings::key);
        add(connection, "words", text -> array(text.isEmpty() ? List.of() : List.of(text.split(" ", -1))));
        add(connection, "lines", text -> array(text.lines().toList()));
        add(connection, "numbers", text -> "[" + text.replace(' ', ',') + "]");
    }

    private static String array(List<String> texts) {
        return Codec.TEXT.list().write(texts).toString();
    }

    private static void add(Connection connection, String name, UnaryOperator<String> function) throws SQLException {
        Function.create(
                connection,
                name,
                new Function() {
                    @Override
                    protected void xFunc() throws SQLException {
                        String argument = value_text(0);
                        if (argument == null) {
                            result();
                        } else {
                            result(function.apply(argument));
                        }
                    }
                },
                1,
                Function.FLAG_DETERMINISTIC);
    }
}
