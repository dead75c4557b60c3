package org.roulement.training;

import java.time.LocalDate;
import org.roulement.core.base.PersonId;

/** The manager's word that someone has at least this level on a post from a date, as after a course. */
public record Gain(PersonId person, String post, int level, LocalDate from) {}
