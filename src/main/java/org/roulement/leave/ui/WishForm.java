package org.roulement.leave.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Campaign;
import org.roulement.leave.CampaignWords;
import org.roulement.leave.Wish;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.PeriodFields;
import org.roulement.shell.ui.kit.UiContext;

/** One person's choices for a period of leave, as they come on the paper form. */
final class WishForm {

    private WishForm() {}

    static void open(UiContext desk, Campaign campaign, PersonId person, @Nullable Wish old) {
        List<DateRange> shown = old == null ? List.of() : old.dates();
        CampaignWords said = new CampaignWords(desk.words(), desk.unit());
        Form form = new Form(desk, desk.say("wishes.of", desk.unit().nameOf(person)))
                .width(560)
                .wide(Controls.hint(desk.words().capitalised(desk.words().text(campaign.period())) + ". "
                        + desk.say("leave.bothIncluded")));
        List<PeriodFields> choices = new ArrayList<>();
        for (int index = 0; index < Math.max(Wish.USUAL_CHOICES, shown.size()); index++) {
            choices.add(Controls.named(
                    "choice-" + (index + 1),
                    new PeriodFields(desk.words(), index < shown.size() ? shown.get(index) : null)));
            form.field(desk.words().capitalised(said.choice(index + 1)), choices.get(index));
        }
        if (old != null) {
            form.ending("remove-wish", desk.say("table.remove"), () -> desk.edit(old::removedFrom));
        }
        form.open(desk.say(old == null ? "form.add" : "form.apply"), () -> {
            List<DateRange> typed = choices.stream()
                    .flatMap(fields -> Stream.ofNullable(fields.periodOrNull()))
                    .distinct()
                    .toList();
            if (typed.isEmpty()) {
                throw new BadInput(Message.of("wishes.oneDate"));
            }
            typed.stream()
                    .filter(dates -> !dates.minus(campaign.period()).isEmpty() && !shown.contains(dates))
                    .findFirst()
                    .ifPresent(dates -> {
                        throw new BadInput(Message.of("wishes.outside", dates));
                    });
            if (!typed.equals(shown)) {
                desk.edit(unit -> old == null
                        ? Wish.added(unit, person, unit.annualLeave(), typed)
                        : Wish.added(
                                old.removedFrom(unit),
                                person,
                                old.first().absence().code(),
                                typed));
            }
        });
    }
}
