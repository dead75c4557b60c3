package org.roulement.payroll;

import java.util.List;
import java.util.Optional;
import org.roulement.io.pages.Document;
import org.roulement.payroll.ui.PayrollWindow;
import org.roulement.shell.Feature;
import org.roulement.shell.ui.kit.WindowPart;

/** Each person's accounts. */
public final class PayrollFeature implements Feature {

    public static final Document STATEMENT =
            Document.of("statement", (job, pages) -> new Statements(job, pages).write());

    @Override
    public List<Document> documents() {
        return List.of(STATEMENT);
    }

    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new PayrollWindow());
    }
}
