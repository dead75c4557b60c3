package org.roulement.planning.ui;

import org.roulement.core.entry.Absence;
import org.roulement.shell.ui.kit.UiContext;

/**
 * The form in which an absence is entered, which the planning opens on its selection. A part of a day that is already
 * stored opens to be changed.
 */
public interface AbsenceEntry {
    void enter(UiContext desk, Absence suggested);
}
