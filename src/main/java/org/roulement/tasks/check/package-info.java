/** What binds people who take tasks at fixed times, and the checker of who has which. */
@NullMarked
package org.roulement.tasks.check;

import org.jspecify.annotations.NullMarked;
