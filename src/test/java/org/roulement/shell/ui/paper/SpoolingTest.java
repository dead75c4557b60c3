package org.roulement.shell.ui.paper;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javax.print.attribute.Attribute;
import javax.print.attribute.standard.Copies;
import javax.print.attribute.standard.MediaSizeName;
import javax.print.attribute.standard.PageRanges;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.io.pages.Document;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.Pdf;
import org.roulement.io.pages.PrintJob;

/** The JDK's PostScript printer, which writes to a stream, stands for the system's. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows checks each page against a real printer")
class SpoolingTest {
    private static final Pdf PAGES = Document.of(
                    "wall", (job, pages) -> IntStream.range(0, 4).forEach(page -> pages.add("A", "", "")))
            .print(new PrintJob(
                    Units.ENGLISH,
                    Units.alone("M - - - - - -"),
                    DateRange.of(Units.START),
                    List.of(0),
                    Units.START,
                    Paper.A4));

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Set<Integer> drawn = new TreeSet<>();

    private Spooling spooling(boolean a3) throws PrinterException {
        PrinterJob job = PrinterJob.getPrinterJob();
        job.setPrintService(PrinterJob.lookupStreamPrintServices("application/postscript")[0].getPrintService(out));
        return new Spooling(job, "Planning", a3);
    }

    private Spooling.Ending print(boolean a3, Attribute... chosen) throws PrinterException {
        return spooling(a3)
                .run(
                        PAGES,
                        settings -> {
                            Arrays.stream(chosen).forEach(settings::add);
                            return true;
                        },
                        drawn::add);
    }

    @Test
    void onlyTheChosenPagesArePrintedOnTheChosenSheet() throws PrinterException {
        assertThat(print(false, new PageRanges(2, 3), MediaSizeName.ISO_A3)).isEqualTo(Spooling.Ending.SENT);
        assertThat(drawn).containsExactly(2, 3);
        assertThat(out.toString(ISO_8859_1).lines().filter(line -> line.startsWith("%%Page:")))
                .containsExactly("%%Page: 2 2", "%%Page: 3 3");
        assertThat(out.toString(ISO_8859_1)).containsPattern("PageSize \\[841\\.\\d+ 1190\\.");
    }

    @Test
    void nothingIsPrintedAfterCancelOrForPagesThatAreNotThere() throws PrinterException {
        assertThat(spooling(true).run(PAGES, settings -> false, drawn::add)).isEqualTo(Spooling.Ending.DECLINED);
        assertThat(print(true, new PageRanges(5, 9))).isEqualTo(Spooling.Ending.NO_SUCH_PAGES);
        assertThat(out.size()).isZero();
    }

    @Test
    void aJobStopsAtThePageThatItIsOn() throws PrinterException {
        Spooling spooling = spooling(false);
        assertThat(spooling.run(PAGES, settings -> true, page -> {
                    drawn.add(page);
                    spooling.stop();
                }))
                .isEqualTo(Spooling.Ending.STOPPED);
        assertThat(drawn).containsExactly(1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void eachCopyIsSent() throws PrinterException {
        print(false, new PageRanges(4), new Copies(3));
        assertThat(out.toString(ISO_8859_1).lines().filter("%%Page: 4 4"::equals))
                .hasSize(3);
    }
}
