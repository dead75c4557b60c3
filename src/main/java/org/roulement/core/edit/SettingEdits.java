package org.roulement.core.edit;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.rules.LawPack;
import org.roulement.core.rules.data.LawValue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.unit.Unit;

/** Changes to a unit's law and to its kinds of absence. */
public final class SettingEdits {
    private SettingEdits() {}

    /** Values that were changed in one law mean nothing in another. */
    public static Unit withLaw(Unit unit, @Nullable String law) {
        return Objects.equals(law, unit.law())
                ? unit
                : unit.edit().law(law).lawValues(List.of()).build();
    }

    /** Gives an article the values of a rule. Only those that differ from the law's own are kept. */
    public static Unit amend(Unit unit, LawPack.Article article, Rule amended) {
        List<LawValue> values = new ArrayList<>(
                Lists.without(unit.lawValues(), value -> value.article().equals(article.id())));
        amended.terms().forEach((slot, term) -> {
            if (!term.equals(article.asEnacted().terms().get(slot))) {
                values.add(new LawValue(article.id(), slot, (Term.Amount) term));
            }
        });
        return unit.edit().lawValues(values).build();
    }

    /** Adds a kind of absence, or replaces an old one. A new code follows it into the absences. */
    public static Unit putAbsenceKind(Unit unit, @Nullable AbsenceKind old, AbsenceKind kind) {
        if ((old == null || !old.code().equals(kind.code())) && unit.codes().contains(kind.code())) {
            throw new BadInput(Message.of("input.duplicate", kind.code()));
        }
        List<AbsenceKind> kinds = old != null && unit.absenceKinds().contains(old)
                ? Lists.replacing(unit.absenceKinds(), old, kind)
                : Lists.plus(unit.absenceKinds(), kind);
        return Recoding.applied(unit, old == null ? kind.code() : old.code(), kind.code())
                .edit()
                .absenceKinds(Lists.without(kinds, AbsenceKind.BUILT_IN::contains))
                .build();
    }

    /** Refuses a built-in kind, and one that is in use. */
    public static Unit removeAbsenceKind(Unit unit, AbsenceKind kind) {
        if (kind.isBuiltIn()) {
            throw new BadInput(Message.of("input.builtIn", kind.code()));
        }
        return Recoding.dropped(unit, kind.code())
                .edit()
                .absenceKinds(Lists.without(unit.absenceKinds(), kind::equals))
                .build();
    }

    /** A French hospital unit that starts next Monday, with an identity of its own. */
    public static Unit likelyUnit(String name) {
        String here = ZoneId.systemDefault().getId();
        ZoneId zone = here.contains("/") && !here.startsWith("Etc") ? ZoneId.systemDefault() : Unit.DEFAULT_ZONE;
        return Unit.empty(name, LocalDate.now(zone).with(TemporalAdjusters.next(DayOfWeek.MONDAY)))
                .edit()
                .zone(zone)
                .holidays("FR")
                .law(LawPack.HOSPITAL)
                .identity(UUID.randomUUID().toString())
                .build();
    }
}
