package org.roulement.setup.ui.needs;

/** The chain from a workload to a team, in order. */
public enum Step {
    WORKLOAD,
    DESIGN,
    NEEDS,
    TEAM,
    WHAT_IF
}
