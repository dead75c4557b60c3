package org.roulement.tasks;

/** An entry of the catalogue: work that always needs the same skills, and usually takes so many minutes. */
public record Act(Task.Kind kind, int minutes) {
    public String name() {
        return kind.name();
    }
}
