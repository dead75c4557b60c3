package org.roulement.cycles.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Shift;
import org.roulement.cycles.Candidate;
import org.roulement.cycles.Drafts;
import org.roulement.cycles.Template;
import org.roulement.cycles.search.Choice;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.shell.ui.kit.UiContext;

/**
 * What the cycle in view is being compared with: the unit's drafts, what the manager adds, and what the generator
 * finds.
 */
final class Shortlist {
    private final UiContext desk;
    private final CyclesModel model;
    private final List<Template> templates = new ArrayList<>();
    private final List<String> cycles = new ArrayList<>();
    /** Each column is worked out once for a unit, since the search calls for them again at each step. */
    private final Map<Object, Column> known = new HashMap<>();

    private final Set<Object> setAside = new HashSet<>();
    private @Nullable Unit knownFor;
    private boolean open;

    /**
     * A candidate, and what can be done with it.
     *
     * @param source what it was made from
     */
    record Column(Object source, Candidate candidate, boolean usable, boolean keepable) {}

    Shortlist(UiContext desk, CyclesModel model) {
        this.desk = desk;
        this.model = model;
    }

    boolean isOpen() {
        return open;
    }

    void open() {
        open = true;
    }

    void close() {
        open = false;
        templates.clear();
        cycles.clear();
        setAside.clear();
        model.comparison().drop();
    }

    List<Template> otherTemplates() {
        return Lists.minus(Template.all(), templates);
    }

    List<Cycle> otherCycles() {
        return Lists.without(
                desk.unit().cycles(),
                cycle -> !cycle.isDesigned()
                        || desk.unit().isDraft(cycle)
                        || cycle.equals(model.stored())
                        || cycles.contains(cycle.name()));
    }

    void add(Template template) {
        templates.add(template);
    }

    void add(Cycle cycle) {
        cycles.add(cycle.name());
    }

    List<Column> columns() {
        Unit unit = desk.unit();
        Cycle own = model.stored();
        if (!unit.equals(knownFor)) {
            known.clear();
            knownFor = unit;
        }
        List<Column> columns = new ArrayList<>();
        for (Cycle cycle : Stream.concat(
                        Stream.of(own),
                        unit.cycles().stream().filter(each -> unit.isDraft(each) || cycles.contains(each.name())))
                .distinct()
                .filter(Cycle::isDesigned)
                .toList()) {
            columns.add(known.computeIfAbsent(
                    List.of(own.name(), cycle),
                    source -> cycle.equals(own) || !unit.membersOf(cycle).isEmpty()
                            ? new Column(
                                    source,
                                    Candidate.of(
                                            cycle.name(),
                                            new CycleProposal(
                                                    unit,
                                                    List.of(),
                                                    CycleCheck.of(Drafts.live(unit, cycle)),
                                                    List.of()),
                                            cycle.name()),
                                    false,
                                    false)
                            : new Column(
                                    source,
                                    Candidate.of(cycle.name(), Drafts.tried(unit, own, cycle), own.name()),
                                    true,
                                    false)));
        }
        for (Template template : templates) {
            List<Shift> shifts = template.shiftsFor(unit, desk.words());
            columns.add(known.computeIfAbsent(
                    List.of(own.name(), template),
                    source -> new Column(
                            template,
                            Candidate.of(
                                    desk.say("template." + template.id()),
                                    Drafts.tried(Template.withShifts(unit, shifts), own, template.drawn("", shifts)),
                                    own.name()),
                            true,
                            true)));
        }
        for (Choice choice : model.comparison().best().orElse(List.of())) {
            columns.add(known.computeIfAbsent(
                    choice,
                    source -> new Column(
                            choice,
                            Candidate.of(desk.words().say(choice.label()), choice.proposal(), own.name()),
                            true,
                            true)));
        }
        return Lists.without(columns, column -> setAside.contains(column.source()));
    }

    /** Takes a column out of this comparison. A draft stays in the unit. */
    void setAside(Column column) {
        if (!templates.removeIf(column.source()::equals)) {
            setAside.add(column.source());
        }
    }

    /** Stores a column as a draft. An edit ends a search, so what that has found is carried over to the new unit. */
    void keep(Column column) {
        Unit before = desk.unit();
        List<Choice> others = Lists.without(model.comparison().best().orElse(List.of()), column.source()::equals);
        Candidate candidate = column.candidate();
        model.comparison().drop();
        templates.removeIf(column.source()::equals);
        desk.tryEdit(unit -> Drafts.kept(unit, candidate.proposal().unit(), candidate.cycle(), candidate.name()));
        Unit after = desk.unit();
        if (!others.isEmpty()) {
            model.comparison()
                    .hold(others.stream()
                            .map(choice -> {
                                CycleProposal old = choice.proposal();
                                return new Choice(
                                        choice.label(),
                                        new CycleProposal(
                                                old.unit()
                                                        .edit()
                                                        .shifts(after.shifts())
                                                        .cycles(Stream.concat(
                                                                        old.unit().cycles().stream(),
                                                                        Lists.minus(after.cycles(), before.cycles())
                                                                                .stream())
                                                                .toList())
                                                        .build(),
                                                old.designed(),
                                                old.report(),
                                                old.proved()));
                            })
                            .toList());
        }
    }
}
