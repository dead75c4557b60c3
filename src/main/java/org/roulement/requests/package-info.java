/** What the team asks for: read from the lines that its page writes, and answered. */
@NullMarked
package org.roulement.requests;

import org.jspecify.annotations.NullMarked;
