package org.roulement.shell.ui;

import java.time.YearMonth;
import java.util.List;
import org.roulement.core.unit.Unit;
import org.roulement.io.json.UnitJson;
import org.roulement.io.text.Words;

/** Ready-made units to explore. */
public interface Samples {
    Unit demo(UnitJson json, Words words);

    /** The month on which the demo opens. */
    YearMonth demoMonth(Unit demo);

    List<String> examples();

    Unit example(UnitJson json, String name);
}
