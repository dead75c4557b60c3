/** The unit's own rules, and its law. */
@NullMarked
package org.roulement.ui.rules;

import org.jspecify.annotations.NullMarked;
