package org.roulement.demo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.roulement.core.unit.Unit;
import org.roulement.io.json.UnitJson;

/**
 * Units to explore, with invented people. The rules of the first two are real wards', after S. Bourdais, Polytechnique
 * Montréal, 2003.
 */
public final class Examples {
    public static final List<String> NAMES =
            List.of("paediatrics", "emergency-doctors", "clinical-trials", "laboratory");

    private Examples() {}

    public static Unit named(UnitJson json, String name) {
        try (InputStream in = requireNonNull(Examples.class.getResourceAsStream("/examples/" + name + ".json"))) {
            return json.read(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
