package org.roulement.core.rules.data;

/** How much a wish matters. A high one is worth changed cells, and the others are not. */
public enum Priority {
    LOW,
    NORMAL,
    HIGH
}
