/** A planning as pages, workbooks and calendars. */
@NullMarked
package org.roulement.planning.paper;

import org.jspecify.annotations.NullMarked;
