package org.roulement.leave;

import java.util.List;
import java.util.Optional;
import org.roulement.io.pages.Document;
import org.roulement.leave.ui.LeaveWindow;
import org.roulement.shell.Feature;
import org.roulement.shell.ui.kit.WindowPart;

/** Leave and other absences. */
public final class LeaveFeature implements Feature {
    public static final Document LEAVE = Document.of("leave", (job, pages) -> new LeaveYear(job, pages).write())
            .about(Document.Subject.PEOPLE);

    @Override
    public List<Document> documents() {
        return List.of(LEAVE);
    }

    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new LeaveWindow());
    }
}
