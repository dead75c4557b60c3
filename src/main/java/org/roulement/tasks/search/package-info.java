/** Gives tasks at fixed times to people, and finds how few people could do them. */
@NullMarked
package org.roulement.tasks.search;

import org.jspecify.annotations.NullMarked;
