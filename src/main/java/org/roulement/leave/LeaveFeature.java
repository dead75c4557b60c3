package org.roulement.leave;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.roulement.io.pages.Document;
import org.roulement.leave.cli.GrantCommand;
import org.roulement.leave.ui.LeaveWindow;
import org.roulement.shell.Feature;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.ui.kit.WindowPart;

/** Leave and other absences. */
public final class LeaveFeature implements Feature {
    public static final Document LEAVE = Document.of("leave", (job, pages) -> new LeaveYear(job, pages).write())
            .about(Document.Subject.PEOPLE);

    public static final Document WISHES = Document.of("wishes", (job, pages) -> new CampaignPages(job, pages).forms())
            .onlyIf(unit -> !unit.campaigns().isEmpty());
    public static final Document SLIPS = Document.of("slips", (job, pages) -> new CampaignPages(job, pages).slips())
            .onlyIf(unit -> !unit.campaigns().isEmpty());

    @Override
    public List<Callable<Integer>> commands(Terminal terminal) {
        return List.of(new GrantCommand(terminal));
    }

    @Override
    public List<Document> documents() {
        return List.of(LEAVE, WISHES, SLIPS);
    }

    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new LeaveWindow());
    }
}
