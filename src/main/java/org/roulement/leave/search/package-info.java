/** Decides a period's requests for leave together with its planning. */
@NullMarked
package org.roulement.leave.search;

import org.jspecify.annotations.NullMarked;
