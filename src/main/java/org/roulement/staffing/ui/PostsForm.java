package org.roulement.staffing.ui;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.staffing.team.Job;
import org.roulement.staffing.team.Jobs;
import org.roulement.staffing.whatif.WhatIf;

/** A what-if's team: other contracts, departures and new posts. */
final class PostsForm {
    private PostsForm() {}

    static void open(UiContext desk, List<WhatIf.Post> posts, Consumer<List<WhatIf.Post>> store) {
        Unit unit = desk.unit();
        List<WhatIf.Post> choices = Stream.concat(
                        Stream.concat(Jobs.of(unit, desk.today()).stream().map(Job::name), unit.jobs().stream())
                                .distinct()
                                .map(job -> new WhatIf.Post(null, job, 100)),
                        Jobs.present(unit, desk.today()).stream()
                                .map(person -> new WhatIf.Post(person.id(), "", Job.percent(unit, person))))
                .toList();
        List<WhatIf.Post> offered = choices.isEmpty() ? List.of(new WhatIf.Post(null, "", 100)) : choices;
        RowList<WhatIf.Post> rows = new RowList<>(
                desk,
                "post",
                desk.say("whatif.addPost"),
                posts,
                count -> offered.get(0),
                post -> row(desk, offered, post));
        new Form(desk, desk.say("whatif.teamTitle"))
                .width(620)
                .wide(rows)
                .wide(Controls.hint(desk.say("whatif.teamHint")))
                .open(desk.say("form.apply"), () -> store.accept(rows.items()));
    }

    private static RowList.Row<WhatIf.Post> row(UiContext desk, List<WhatIf.Post> offered, WhatIf.Post post) {
        WhatIf.Post like = offered.stream()
                .filter(each -> Objects.equals(each.person(), post.person())
                        && each.job().equals(post.job()))
                .findFirst()
                .orElse(post);
        ComboBox<WhatIf.Post> who = Controls.choice(
                "post-who",
                offered.contains(like) ? offered : Lists.plus(offered, like),
                like,
                each -> name(desk, each));
        who.setPrefWidth(330);
        TextField percent = Typed.field("post-percent", String.valueOf(post.percent()));
        who.valueProperty().addListener((property, old, chosen) -> percent.setText(String.valueOf(chosen.percent())));
        return new RowList.Row<>(
                Controls.row(who, percent, Fields.label("%")),
                () -> new WhatIf.Post(
                        who.getValue().person(),
                        who.getValue().job(),
                        Typed.whole(
                                name(desk, who.getValue()),
                                percent.getText(),
                                who.getValue().person() == null ? 1 : 0,
                                100)));
    }

    private static String name(UiContext desk, WhatIf.Post post) {
        PersonId person = post.person();
        return person != null
                ? desk.unit().nameOf(person)
                : desk.say("whatif.aPost") + (post.job().isEmpty() ? "" : " · " + post.job());
    }
}
