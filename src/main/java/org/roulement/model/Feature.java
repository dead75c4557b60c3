package org.roulement.model;

/** The parts of Roulement that only some units want. */
public enum Feature {
    TASKS,
    TRAINING
}
