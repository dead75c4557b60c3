package org.roulement.staffing.ui;

/** The chain from a workload to a team, in order. */
public enum Step {
    WORKLOAD,
    DESIGN,
    NEEDS,
    TEAM,
    WHAT_IF
}
