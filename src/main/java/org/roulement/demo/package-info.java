/** The demo ward and the examples, whose people are all invented. */
@NullMarked
package org.roulement.demo;

import org.jspecify.annotations.NullMarked;
