/** The command that decides a campaign. */
@NullMarked
package org.roulement.leave.cli;

import org.jspecify.annotations.NullMarked;
