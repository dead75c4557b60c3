package org.roulement.shell.ui.paper;

import java.awt.print.PageFormat;
import java.awt.print.Pageable;
import java.awt.print.Paper;
import java.awt.print.Printable;
import java.awt.print.PrinterAbortException;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.PrintRequestAttributeSet;
import javax.print.attribute.standard.Copies;
import javax.print.attribute.standard.DialogOwner;
import javax.print.attribute.standard.DialogTypeSelection;
import javax.print.attribute.standard.JobName;
import javax.print.attribute.standard.MediaPrintableArea;
import javax.print.attribute.standard.MediaSize;
import javax.print.attribute.standard.OrientationRequested;
import javax.print.attribute.standard.PageRanges;
import org.roulement.io.pages.Pdf;

/**
 * One job for the system's printers. It goes through Java 2D, which draws the PDF's own lines and letters a page at a
 * time, and sees to ranges; JavaFX would take each page as a picture, and leave the ranges to its caller.
 */
final class Spooling {
    /** How it ended. */
    enum Ending {
        SENT,
        DECLINED,
        STOPPED,
        NO_SUCH_PAGES,
        REFUSED
    }

    private final PrinterJob job;
    private final PrintRequestAttributeSet chosen = new HashPrintRequestAttributeSet();
    private final MediaPrintableArea wholeSheet;
    private volatile boolean stopped;
    private boolean drawn;

    Spooling(PrinterJob job, String name, boolean a3) {
        this.job = job;
        MediaSize sheet = a3 ? MediaSize.ISO.A3 : MediaSize.ISO.A4;
        wholeSheet =
                new MediaPrintableArea(0, 0, sheet.getX(MediaSize.MM), sheet.getY(MediaSize.MM), MediaPrintableArea.MM);
        job.setJobName(name);
        // An owner of none keeps the dialog above the window, which Java 2D does not know of.
        Stream.of(
                        new JobName(name, null),
                        sheet.getMediaSizeName(),
                        OrientationRequested.LANDSCAPE,
                        wholeSheet,
                        DialogTypeSelection.NATIVE,
                        new DialogOwner())
                .forEach(chosen::add);
    }

    /**
     * Asks, then prints. It waits for both, so it is not for the window's thread.
     *
     * @param dialog lets the manager change the settings; false if she backs out
     * @param progress takes the number of each page as it is drawn
     */
    Ending run(Pdf pdf, Predicate<PrintRequestAttributeSet> dialog, IntConsumer progress) {
        return pdf.lend(pages -> {
            job.setPageable(pageable(pdf.pages(), (graphics, format, page) -> {
                if (stopped) {
                    throw new PrinterAbortException();
                }
                drawn = true;
                progress.accept(page + 1);
                return pages.print(graphics, format, page);
            }));
            if (!dialog.test(chosen)) {
                return Ending.DECLINED;
            }
            if (stopped) {
                return Ending.STOPPED;
            }
            if (chosen.get(PageRanges.class) instanceof PageRanges ranges && ranges.next(0) > pdf.pages()) {
                return Ending.NO_SUCH_PAGES;
            }
            try {
                for (int copy = takeCopies(); copy > 0; copy--) {
                    job.print(chosen);
                }
                return drawn ? Ending.SENT : Ending.REFUSED;
            } catch (PrinterException e) {
                return stopped ? Ending.STOPPED : Ending.REFUSED;
            }
        });
    }

    /**
     * How many times to send the job. On Linux, Java 2D asks for copies only inside its PostScript, and CUPS loses that
     * on the way to any other kind of printer. Windows and macOS make the copies themselves.
     */
    private int takeCopies() {
        if (System.getProperty("os.name").equals("Linux") && chosen.get(Copies.class) instanceof Copies copies) {
            chosen.add(new Copies(1));
            return copies.getValue();
        }
        return 1;
    }

    /** From any thread. */
    void stop() {
        stopped = true;
    }

    private Pageable pageable(int count, Printable pages) {
        return new Pageable() {
            @Override
            public int getNumberOfPages() {
                return count;
            }

            @Override
            public PageFormat getPageFormat(int page) {
                return format();
            }

            @Override
            public Printable getPrintable(int page) {
                return pages;
            }
        };
    }

    /**
     * The sheet and the way up that were chosen. A page has margins of its own, so it takes the whole sheet unless
     * others were set.
     */
    private PageFormat format() {
        PageFormat format = job.getPageFormat(chosen);
        if (!(chosen.get(MediaPrintableArea.class) instanceof MediaPrintableArea area) || area.equals(wholeSheet)) {
            Paper sheet = format.getPaper();
            sheet.setImageableArea(0, 0, sheet.getWidth(), sheet.getHeight());
            format.setPaper(sheet);
        }
        return job.validatePage(format);
    }
}
