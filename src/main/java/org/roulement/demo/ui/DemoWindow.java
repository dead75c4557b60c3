package org.roulement.demo.ui;

import java.time.YearMonth;
import java.util.List;
import org.roulement.core.unit.Unit;
import org.roulement.demo.Demo;
import org.roulement.demo.Examples;
import org.roulement.io.json.UnitJson;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.Samples;
import org.roulement.shell.ui.kit.WindowPart;

/** The demo and the examples, on the welcome screen and in the File menu. */
public final class DemoWindow implements WindowPart, Samples {

    @Override
    public Unit demo(UnitJson json, Words words) {
        return Demo.ward(json, words);
    }

    @Override
    public YearMonth demoMonth(Unit demo) {
        return Demo.july(demo);
    }

    @Override
    public List<String> examples() {
        return Examples.NAMES;
    }

    @Override
    public Unit example(UnitJson json, String name) {
        return Examples.named(json, name);
    }
}
