package org.roulement.engine.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.primitive.Total;
import org.roulement.core.rules.time.Alphabet;

/** The rows that keep some duties. Short duties are compiled in; the others are kept aside, to be counted along a path. */
public final class Lattice {
    private final Layers layers;
    private final List<Duty> aside;
    private final Set<Pattern> marked;

    /** All the rows whose days, from a first, hold these codes. */
    public Lattice(int first, long[] domains, int codes) {
        this(new Layers(first, domains, codes), List.of(), Set.of());
    }

    private Lattice(Layers layers, List<Duty> aside, Set<Pattern> marked) {
        this.layers = layers;
        this.aside = new ArrayList<>(aside);
        this.marked = new HashSet<>(marked);
    }

    /** With more duties. Bans go in first: they keep it narrow, and leave most limits on hours with nothing to forbid. */
    public Lattice with(List<Duty> duties) {
        Lattice more = new Lattice(layers.copy(), aside, marked);
        List<Duty> bans = new ArrayList<>();
        List<Duty> totals = new ArrayList<>();
        duties.forEach(
                duty -> (!duty.isShort() ? more.aside : duty.primitive() instanceof Ban ? bans : totals).add(duty));
        if (!more.watch(bans.stream().map(more::watched).toList())) {
            totals.addAll(bans);
        }
        totals.sort(Comparator.comparing(duty -> duty.primitive() instanceof Tally));
        totals.forEach(more::add);
        return more.marking(more.aside.stream().map(Duty::total).toList());
    }

    /** Makes arcs tell where the short patterns of these totals end, so that a path can count them. */
    public Lattice marking(List<Total> totals) {
        Lattice more = new Lattice(layers.copy(), aside, marked);
        more.watch(totals.stream()
                .flatMap(total -> total instanceof Tally tally ? tally.patterns().stream() : Stream.empty())
                .filter(pattern -> pattern.size() > 0
                        && pattern.firstDay() >= layers.first
                        && pattern.lastDay() <= layers.last()
                        && pattern.lastDay() - pattern.firstDay() < Duty.SHORT
                        && more.marked.add(pattern))
                .map(pattern ->
                        new PatternReader.Watched(pattern, layers.notes.number(0, List.of(layers.notes.mark(pattern)))))
                .toList());
        return more;
    }

    private PatternReader.Watched watched(Duty duty) {
        return new PatternReader.Watched(
                ((Ban) duty.primitive()).pattern(),
                duty.allowed() == 0 ? PatternReader.BANNED : layers.notes.number(duty.price(), List.of()));
    }

    /** Takes in all of them, or none. */
    private boolean watch(List<PatternReader.Watched> patterns) {
        Layers trial = layers.copy();
        List<PatternReader.Watched> left = patterns.stream()
                .sorted(Comparator.comparingInt(each -> each.pattern().firstDay()))
                .toList();
        while (!left.isEmpty()) {
            PatternReader reader = new PatternReader(left, layers.codes, layers.notes);
            if (!trial.take(reader)) {
                return false;
            }
            left = reader.left;
        }
        System.arraycopy(trial.arcs, 0, layers.arcs, 0, trial.arcs.length);
        return true;
    }

    private void add(Duty duty) {
        if (duty.primitive() instanceof Sum sum
                && sum.bounds().min() == 0
                && layers.most(sum, duty.first(), duty.last()) <= sum.bounds().max()) {
            return;
        }
        TotalReader reader = new TotalReader(duty, layers.codes, layers.notes);
        if (!reader.fits() || !layers.take(reader)) {
            aside.add(duty);
        }
    }

    /** One person's share of it: the rows within their own domains, by day of the whole row. None if there is no such row. What was kept aside may be out of reach, so it may be missed by as much as their present row misses it. */
    public Optional<Paths> paths(long[] domains, byte[] present) {
        Layers own = layers.copy();
        own.take(new Reader() {
            @Override
            public int first() {
                return own.first;
            }

            @Override
            public int last() {
                return own.last();
            }

            @Override
            public long next(int day, long state, int code) {
                return Alphabet.contains(domains[day], code) ? 0 : REFUSED;
            }
        });
        return own.isEmpty()
                ? Optional.empty()
                : Optional.of(new Paths(
                        own, aside.stream().map(duty -> duty.allowing(present)).toList(), domains));
    }
}
