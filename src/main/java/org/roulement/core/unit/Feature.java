package org.roulement.core.unit;

/** The parts of Roulement that only some units want. */
public enum Feature {
    TASKS,
    TRAINING
}
