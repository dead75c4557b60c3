package org.roulement.io.pages;

/** Something that can be laid out on paper. */
public interface Printable {
    /** The key of its name. */
    String key();

    Pdf print(PrintJob job);
}
