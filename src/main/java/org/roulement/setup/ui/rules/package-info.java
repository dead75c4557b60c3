/** The unit's own rules, and its law. */
@NullMarked
package org.roulement.setup.ui.rules;

import org.jspecify.annotations.NullMarked;
