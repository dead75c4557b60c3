/** What is entered for someone's day: absences, deviations, real times, on-call and notes. */
@NullMarked
package org.roulement.core.entry;

import org.jspecify.annotations.NullMarked;
