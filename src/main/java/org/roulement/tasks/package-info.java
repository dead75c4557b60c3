/** Work at fixed times, each piece done whole by one person. */
@NullMarked
package org.roulement.tasks;

import org.jspecify.annotations.NullMarked;
