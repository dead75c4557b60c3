/** Plans who is on which post: a flow for each day, and then a search that moves the dates of changes. */
@NullMarked
package org.roulement.training.search;

import org.jspecify.annotations.NullMarked;
