package org.roulement.io.pages;

import java.util.function.Consumer;
import org.roulement.core.base.Message;
import org.roulement.io.files.Disk;

/** Something that can be laid out on paper. */
public interface Printable {
    /** The key of its name. */
    String key();

    void layOut(PrintJob job, Pages pages);

    default Pdf print(PrintJob job) {
        return Pdf.of(this, job);
    }

    /** The same PDF, written page by page and never held whole. */
    default Disk.Content file(PrintJob job, Consumer<Message> tell) {
        return out -> PdfWriter.write(this, job, out, tell);
    }
}
