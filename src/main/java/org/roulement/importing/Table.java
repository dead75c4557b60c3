package org.roulement.importing;

/** Something found on a sheet, ready to be read into a unit. */
@FunctionalInterface
public interface Table {
    void read(Reading reading);
}
