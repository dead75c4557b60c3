/** Describing a unit: its people, its rules, its shifts and its needs. */
@NullMarked
package org.roulement.setup;

import org.jspecify.annotations.NullMarked;
