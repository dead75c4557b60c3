package org.roulement.staffing.workload;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;

/**
 * What a unit's workloads come from. For each skill, past counts and activities add up, and what is drawn is a floor
 * under their sum. The empty skill stands for anyone.
 */
public record Workloads(Map<String, Workload> drawn, List<PastCounts> counts, List<Activity> activities) {
    public static final Workloads NONE = new Workloads(Map.of(), List.of(), List.of());

    public Workloads {
        Map<String, Workload> kept = new TreeMap<>(drawn);
        kept.remove("", Workload.NONE);
        drawn = Collections.unmodifiableMap(kept);
        counts = List.copyOf(counts);
        activities = List.copyOf(activities);
    }

    public List<String> skills() {
        return Stream.of(
                        drawn.keySet().stream(),
                        counts.stream().map(PastCounts::skill),
                        activities.stream().map(Activity::skill))
                .flatMap(skills -> skills)
                .distinct()
                .sorted()
                .toList();
    }

    public Workload drawn(String skill) {
        return drawn.getOrDefault(skill, Workload.NONE);
    }

    public Optional<PastCounts> counts(String skill) {
        return counts.stream().filter(each -> each.skill().equals(skill)).findFirst();
    }

    /** The workload of each skill that has any. */
    public Map<String, Workload> needed() {
        Timetable timetable = Timetable.of(activities);
        Map<String, Workload> needed = new TreeMap<>();
        skills().forEach(skill -> needed.put(
                skill,
                counts(skill)
                        .map(PastCounts::workload)
                        .orElse(Workload.NONE)
                        .plus(timetable.workload(skill))
                        .merged(drawn(skill), Math::max)));
        needed.values().removeIf(workload -> workload.total().isZero());
        return needed;
    }

    public Workloads withDrawn(String skill, Workload workload) {
        Map<String, Workload> all = new HashMap<>(drawn);
        all.put(skill, workload);
        return new Workloads(all, counts, activities);
    }

    /** Null takes the skill's counts away. */
    public Workloads withCounts(String skill, @Nullable PastCounts value) {
        List<PastCounts> others = Lists.without(counts, each -> each.skill().equals(skill));
        return new Workloads(drawn, value == null ? others : Lists.plus(others, value), activities);
    }

    /** Adds an activity, or replaces an old one. Those that follow it do so under its new name. */
    public Workloads put(@Nullable Activity old, Activity activity) {
        return new Workloads(
                drawn,
                counts,
                old == null
                        ? Lists.plus(activities, activity)
                        : Lists.replacing(activities, old, activity).stream()
                                .map(each -> each.following(Lists.replacing(each.after(), old.name(), activity.name())))
                                .toList());
    }

    /** Those that followed it then follow what it followed. */
    public Workloads without(Activity gone) {
        return new Workloads(
                drawn,
                counts,
                Lists.without(activities, each -> each.name().equals(gone.name())).stream()
                        .map(each -> each.following(each.after().stream()
                                .flatMap(name -> name.equals(gone.name()) ? gone.after().stream() : Stream.of(name))
                                .toList()))
                        .toList());
    }

    /** Without anything for a skill. */
    public Workloads without(String skill) {
        Map<String, Workload> others = new HashMap<>(drawn);
        others.remove(skill);
        Workloads left = new Workloads(others, counts, activities).withCounts(skill, null);
        for (int index = activities.size() - 1; index >= 0; index--) {
            left = activities.get(index).skill().equals(skill) ? left.without(left.activities.get(index)) : left;
        }
        return left;
    }
}
