/** What the screens share: the open unit, dialogs and forms, tables, alerts, and the running of a solver. */
@NullMarked
package org.roulement.shell.ui.kit;

import org.jspecify.annotations.NullMarked;
