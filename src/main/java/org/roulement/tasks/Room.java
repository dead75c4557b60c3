package org.roulement.tasks;

/** Beds, or a room, of which projects take places for whole days. */
public record Room(String name, int places) {
    public static final int MOST_PLACES = 9_999;
}
