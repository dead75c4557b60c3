/** Answers to a manager's questions about a planning: why this change, why this gap, who can replace her. */
@NullMarked
package org.roulement.planning.advice;

import org.jspecify.annotations.NullMarked;
