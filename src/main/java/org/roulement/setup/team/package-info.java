/** What is typed or pasted of a team, and what a new unit's needs and cycles are made from. */
@NullMarked
package org.roulement.setup.team;

import org.jspecify.annotations.NullMarked;
