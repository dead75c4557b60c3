package org.roulement.core.team;

import org.roulement.core.base.Validity;

/** A skill that someone held until a day. */
public record FormerSkill(String skill, Validity dates) {}
