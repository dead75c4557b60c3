package org.roulement.cycles.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Covers;
import org.roulement.core.rules.Provision;
import org.roulement.core.team.Seats;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/**
 * Designs side by side the cycles that share no need and no rule, such as the nurses' and the care assistants'. Each
 * search is then smaller, and the best of each together are the best of the whole.
 */
final class IndependentCycles {
    private static final long POLL_MILLIS = 100;

    private final CycleRequest request;
    private final List<List<Cycle>> groups;
    private final AtomicReferenceArray<@Nullable CycleProposal> latest;

    private IndependentCycles(CycleRequest request, List<List<Cycle>> groups) {
        this.request = request;
        this.groups = groups;
        latest = new AtomicReferenceArray<>(groups.size());
    }

    /** Nothing if the cycles to design all hang together. */
    static Optional<IndependentCycles> of(CycleRequest request) {
        Unit unit = request.unit();
        if (request.cycles().size() < 2 || Provision.onCycles(unit).stream().anyMatch(Provision::isOnTeam)) {
            return Optional.empty();
        }
        List<List<Cycle>> groups =
                new ArrayList<>(request.cycles().stream().map(List::of).toList());
        for (Need need : unit.usualNeeds()) {
            List<List<Cycle>> sharing = Lists.without(
                    groups,
                    group -> group.stream()
                            .flatMap(cycle -> unit.membersOf(cycle).stream())
                            .noneMatch(person -> Covers.canMeet(unit, person, need)));
            if (sharing.size() > 1) {
                groups.removeAll(sharing);
                groups.add(sharing.stream().flatMap(List::stream).toList());
            }
        }
        return groups.size() < 2 ? Optional.empty() : Optional.of(new IndependentCycles(request, groups));
    }

    /** Tells the listener on the calling thread, once every group has a cycle. */
    Outcome<CycleProposal> solve(Search search, Consumer<CycleProposal> listener) {
        Search all = search.part(search.remaining());
        Semaphore news = new Semaphore(0);
        List<CompletableFuture<Outcome<CycleProposal>>> runs = IntStream.range(0, groups.size())
                .mapToObj(group -> CompletableFuture.supplyAsync(
                                () -> CycleGenerator.solve(request.on(alone(groups.get(group))), all, proposal -> {
                                    latest.set(group, proposal);
                                    news.release();
                                }),
                                IndependentCycles::start)
                        .whenComplete((outcome, fault) -> {
                            if (outcome == null || outcome.proposal().isEmpty()) {
                                all.stop();
                            }
                            news.release();
                        }))
                .toList();
        List<CycleProposal> told = List.of();
        while (!runs.stream().allMatch(CompletableFuture::isDone)) {
            try {
                if (news.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    news.drainPermits();
                    List<CycleProposal> parts = IntStream.range(0, groups.size())
                            .mapToObj(latest::get)
                            .filter(Objects::nonNull)
                            .toList();
                    if (parts.size() == groups.size() && !parts.equals(told)) {
                        told = parts;
                        listener.accept(merged(parts));
                    }
                }
            } catch (InterruptedException e) {
                // An interruption is a request to stop, and is honoured as one.
                all.stop();
            }
        }
        List<Outcome<CycleProposal>> outcomes =
                runs.stream().map(CompletableFuture::join).toList();
        List<CycleProposal> parts = outcomes.stream()
                .flatMap(outcome -> outcome.proposal().stream())
                .toList();
        if (parts.size() < groups.size()) {
            return outcomes.stream()
                    .filter(Outcome.Impossible.class::isInstance)
                    .findFirst()
                    .orElse(new Outcome.NoAnswer<>());
        }
        CycleProposal best = merged(parts)
                .provedOn(parts.stream()
                        .map(CycleProposal::proved)
                        .min(Comparator.comparingInt(List::size))
                        .orElseThrow());
        if (told.isEmpty()) {
            listener.accept(best);
        }
        return outcomes.stream().allMatch(Outcome.Best.class::isInstance)
                ? new Outcome.Best<>(best)
                : new Outcome.Found<>(best);
    }

    private static void start(Runnable task) {
        Thread thread = new Thread(task, "cycles");
        thread.setDaemon(true);
        thread.start();
    }

    /**
     * The unit without the other groups' cycles, whose needs are then left to their people. On-call is drawn once, on
     * the whole.
     */
    private Unit alone(List<Cycle> group) {
        Unit unit = request.unit();
        List<Cycle> others = Lists.minus(request.cycles(), group);
        return unit.withPeople(
                        person -> others.stream().anyMatch(person::follows) ? person.withSeats(Seats.NONE) : person)
                .edit()
                .cycles(Lists.minus(unit.cycles(), others))
                .demand(Lists.without(unit.demand(), unit::isOnCall))
                .build();
    }

    private CycleProposal merged(List<CycleProposal> parts) {
        Unit result = request.unit();
        for (CycleProposal part : parts) {
            for (String name : part.designed()) {
                result = result.with(part.unit().cycle(name).orElseThrow())
                        .withPeople(person -> name.equals(person.cycle())
                                ? part.unit().person(person.id()).orElseThrow()
                                : person);
            }
        }
        return CycleProposal.checked(request.unit(), result);
    }
}
