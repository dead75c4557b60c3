package org.roulement.planning.ui;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.LawPack;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.check.FeatureAlerts;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.Quality;
import org.roulement.core.rules.check.Sleepiness;
import org.roulement.core.unit.Unit;
import org.roulement.planning.Plans;
import org.roulement.planning.advice.LawfulCodes;
import org.roulement.planning.advice.Reasons;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;

/** Works out the picture of the planning screen, again only as far as each edit touches it. */
final class PlanningModel {
    private final UiContext desk;
    private final Viewpoint viewpoint;
    private final SolverRun<PlanningProposal> run;
    private @Nullable PlanningCheck check;
    private @Nullable Picture picture;
    private @Nullable Reasons reasons;
    private List<Object> orderedFor = List.of();

    PlanningModel(UiContext desk, Viewpoint viewpoint, SolverRun<PlanningProposal> run) {
        this.desk = desk;
        this.viewpoint = viewpoint;
        this.run = run;
    }

    /** Needs the unit to have people. */
    Picture refresh() {
        viewpoint.fit(desk.unit());
        DateRange period = viewpoint.period();
        Unit unit = switch (viewpoint.plan) {
            case Viewpoint.WORKED -> run.best().map(PlanningProposal::unit).orElse(desk.unit());
            case Viewpoint.CYCLE -> Plans.reference(desk.unit());
            case Viewpoint.CREWS -> Plans.byCrew(desk.unit(), period, crew -> desk.say("crews.one", crew));
            default -> Plans.published(desk.unit(), period, viewpoint.plan);
        };
        Picture earlier = picture != null && picture.period().equals(period) ? picture : null;
        if (check == null || earlier == null) {
            check = new PlanningCheck(new LoweredPlanning(unit, period));
        }
        Planning shown = earlier == null ? Planning.of(unit, period) : earlier.shown.after(unit);
        boolean worked = viewpoint.plan == Viewpoint.WORKED;
        List<Integer> order = earlier != null && orderedFor.equals(viewpoint.peopleKey(shown))
                ? earlier.order
                : viewpoint.people(shown);
        orderedFor = viewpoint.peopleKey(shown);
        reasons = null;
        picture = new Picture(
                shown,
                worked && run.best().isPresent() ? shown.after(desk.unit()) : shown,
                FeatureAlerts.added(check.check(unit), unit, period),
                new Published(unit, period, worked ? unit.publications().size() : 0),
                order,
                viewpoint.mode == Viewpoint.Mode.PERSON,
                earlier);
        return picture;
    }

    /** As of the last refresh. */
    Picture picture() {
        return requireNonNull(picture);
    }

    boolean showsTheWorkedPlan() {
        return viewpoint.plan == Viewpoint.WORKED;
    }

    List<Quality.Figure> quality(int person) {
        return requireNonNull(check).quality(person);
    }

    Sleepiness sleepiness(int person) {
        return requireNonNull(check).sleepiness(person);
    }

    Reasons reasons() {
        if (reasons == null) {
            reasons = new Reasons(picture().unit(), requireNonNull(check).lowered());
        }
        return reasons;
    }

    /** The codes of work and rest that would break a binding rule on a day. On a day away, nothing is said. */
    Set<Code> unlawful(Picture.DayOf day) {
        Day cell = picture().cell(day);
        if (cell.absent() || !cell.employed()) {
            return Set.of();
        }
        List<Code> lawful = LawfulCodes.codes(
                requireNonNull(check), day.person(), picture().period().date(day.day()));
        return Set.copyOf(Lists.without(picture().unit().workCodes(), lawful::contains));
    }

    /** Whether the planning may be edited. If not, it tells the manager why. */
    boolean allowsEdits() {
        if (!showsTheWorkedPlan()) {
            desk.dialogs().tell(desk.say("plan.readOnly"));
        }
        return showsTheWorkedPlan() && run.allowsEdits();
    }

    void write(PersonDay day, Code code) {
        write(Set.of(day), unit -> PlanningEdits.write(unit, Map.of(day, code)));
    }

    /** Makes an edit of some days, and says so if their notice is short. */
    void write(Set<PersonDay> days, UnaryOperator<Unit> change) {
        if (allowsEdits()) {
            Unit was = desk.unit();
            desk.tryEdit(change);
            if (!was.deviations().equals(desk.unit().deviations())
                    && PlanningEdits.isShortNotice(was, days, desk.now())) {
                desk.dialogs()
                        .tell(desk.say(
                                "planning.shortNotice", LawPack.noticeOf(was).orElseThrow()));
            }
        }
    }

    /**
     * The one code that keeps the binding rules on a day, unless the day holds it. Every kind of rest counts as one.
     */
    Optional<Code> onlyChoice(Picture.DayOf day) {
        Unit unit = picture().unit();
        Set<Code> unlawful = unlawful(day);
        Day cell = picture().cell(day);
        UnaryOperator<Code> plain = code -> unit.isRest(code) ? unit.usualRest() : code;
        List<Code> left = Lists.without(unit.workCodes(), unlawful::contains).stream()
                .map(plain)
                .distinct()
                .toList();
        return left.stream()
                .findFirst()
                .filter(only -> left.size() == 1
                        && !unlawful.isEmpty()
                        && (cell.unplanned() || !only.equals(plain.apply(cell.code()))));
    }
}
