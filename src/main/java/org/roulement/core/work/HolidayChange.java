package org.roulement.core.work;

import java.time.LocalDate;

/**
 * A public holiday that a unit adds to those of its region, or takes out of them.
 *
 * @param yearly whether it holds in later years too. One that is added keeps its date; one that is removed is followed
 *     where it moves
 * @param name of one that is added
 */
public record HolidayChange(LocalDate date, boolean yearly, boolean removed, String name) {}
