package org.roulement.tasks;

/** What tasks belong to. Its colour is {@code #rrggbb}. */
public record Project(String name, String colour) {}
