package org.roulement.planning.ui;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** The menu items that give someone one of the roles of their shift, or leave the choice to Roulement again. */
final class RoleItems {
    private RoleItems() {}

    static List<MenuItem> of(UiContext desk, PlanningModel model, Picture.DayOf day) {
        Unit unit = model.picture().unit();
        PersonDay dated = model.picture().dated(day);
        Code shift = model.picture().cell(day).code();
        List<String> roles = unit.needsOn(dated.date()).stream()
                .filter(need -> need.isRole()
                        && need.isFor(shift)
                        && unit.qualifies(
                                model.picture().person(day.person()),
                                need.subject().skill(),
                                dated.date()))
                .map(need -> requireNonNull(need.subject().role()))
                .distinct()
                .toList();
        Stream<MenuItem> giving = roles.stream()
                .map(role -> Controls.item(
                        "role-" + roles.indexOf(role),
                        desk.say("role.give", role),
                        () -> hold(desk, model, dated, role)));
        boolean byHand = unit.holdings().stream()
                .anyMatch(holding -> holding.author() == Deviation.Author.HAND
                        && new PersonDay(holding.person(), holding.date()).equals(dated));
        return Stream.concat(
                        giving,
                        byHand
                                ? Stream.of(Controls.item(
                                        "role-free", desk.say("role.free"), () -> hold(desk, model, dated, null)))
                                : Stream.empty())
                .toList();
    }

    private static void hold(UiContext desk, PlanningModel model, PersonDay day, @Nullable String role) {
        if (model.allowsEdits()) {
            desk.tryEdit(unit -> EntryEdits.hold(unit, day, role));
        }
    }
}
