package org.roulement.staffing.team;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roulement.core.rules.check.ContractFit;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.engine.Outcome;
import org.roulement.staffing.ShiftCosts;

/** The team that works at its contracts and covers its own leave, job by job. */
public record Team(List<Part> parts) {
    /**
     * One job.
     *
     * @param cycle nameless people on their cycles, once those have been sought. They may be fewer than the posts,
     *     where the needs have no room for them all
     */
    public record Part(Posts posts, @Nullable Outcome<Unit> cycle) {
        public Optional<Unit> seated() {
            return Optional.ofNullable(cycle).flatMap(Outcome::proposal);
        }

        public List<Cycle> cycles() {
            return seated().map(Unit::cycles).orElse(List.of());
        }

        /** What the cycles fall short of their people's contracts in a week, to the hour, beyond the odd shift. */
        public Duration unplanned() {
            return Duration.ofHours(Math.round(cycles().stream()
                            .flatMap(each -> ContractFit.of(seated().orElseThrow(), each).stream())
                            .filter(ContractFit::isOff)
                            .mapToDouble(fit -> Math.max(0, fit.due() - fit.worked()) / fit.weeks())
                            .sum()
                    / 60));
        }

        public List<Integer> contractsOn(Cycle one) {
            Unit seated = seated().orElseThrow();
            return seated.membersOf(one).stream()
                    .map(person -> Job.percent(seated, person))
                    .toList();
        }
    }

    /** By the sums alone, with no cycle sought yet. */
    public static Team counted(Unit unit, LocalDate today) {
        return new Team(Posts.of(unit, today).stream()
                .map(posts -> new Part(posts, null))
                .toList());
    }

    public int people() {
        return parts.stream().mapToInt(part -> part.posts.people()).sum();
    }

    public List<Integer> contracts() {
        return parts.stream().flatMap(part -> part.posts.contracts().stream()).toList();
    }

    public Duration hours() {
        return parts.stream().map(part -> part.posts.budget().week()).reduce(Duration.ZERO, Duration::plus);
    }

    /** What a week's least needs cost, in hundredths. */
    public long cost(ShiftCosts costs) {
        return parts.stream()
                .mapToLong(part -> Places.of(part.posts.job().part()).cost(costs))
                .sum();
    }

    public boolean hasCycles() {
        return !parts.isEmpty() && parts.stream().allMatch(part -> part.seated().isPresent());
    }
}
