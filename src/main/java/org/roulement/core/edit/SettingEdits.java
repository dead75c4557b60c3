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
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.rules.LawPack;
import org.roulement.core.rules.data.LawValue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.unit.Agreement;
import org.roulement.core.unit.Unit;

/** Changes to a unit's law and to its kinds of absence. */
public final class SettingEdits {
    private SettingEdits() {}

    /** Values that were changed in one law mean nothing in another. */
    public static Unit withLaw(Unit unit, @Nullable String law) {
        return Objects.equals(law, unit.law())
                ? unit
                : unit.edit().law(law).lawValues(List.of()).agreement(null).build();
    }

    /** Gives an article the values of a rule. Only those that differ from the law's own are kept. */
    public static Unit amend(Unit unit, LawPack.Article article, Rule amended) {
        List<LawValue> values = new ArrayList<>(
                Lists.without(unit.lawValues(), value -> value.article().equals(article.id()) && !value.isSwitch()));
        amended.terms().forEach((slot, term) -> {
            if (!term.equals(article.asEnacted().terms().get(slot))) {
                values.add(new LawValue(article.id(), slot, (Term.Amount) term));
            }
        });
        return unit.edit().lawValues(values).build();
    }

    public static Unit under(Unit unit, Agreement agreement) {
        return AccountEdits.withAccounting(unit, agreement.accounting())
                .edit()
                .law(agreement.law())
                .lawValues(agreement.lawValues())
                .agreement(agreement.name())
                .build();
    }

    public static Unit switchArticle(Unit unit, LawPack.Article article, boolean on) {
        List<LawValue> others =
                Lists.without(unit.lawValues(), value -> value.article().equals(article.id()) && value.isSwitch());
        return unit.edit()
                .lawValues(
                        on == article.asEnacted().enabled()
                                ? others
                                : Lists.plus(others, LawValue.switching(article.id(), on)))
                .build();
    }

    /** Adds a kind of absence, or replaces an old one. A new code follows it into the absences. */
    public static Unit putAbsenceKind(Unit unit, @Nullable AbsenceKind old, AbsenceKind kind) {
        boolean newCode = old == null || !old.code().equals(kind.code());
        if (newCode && unit.codes().contains(kind.code())) {
            throw new BadInput(Message.of("input.duplicate", kind.code()));
        }
        List<AbsenceKind> kinds = newCode
                ? Lists.without(unit.absenceKinds(), each -> each.code().equals(kind.code()))
                : unit.absenceKinds();
        kinds = old != null && kinds.contains(old) ? Lists.replacing(kinds, old, kind) : Lists.plus(kinds, kind);
        kinds = old != null && newCode && old.isBuiltIn() ? Lists.plus(kinds, unused(old.code())) : kinds;
        return Recoding.applied(unit, old == null ? kind.code() : old.code(), kind.code())
                .edit()
                .absenceKinds(Lists.without(kinds, AbsenceKind.BUILT_IN::contains))
                .build();
    }

    private static AbsenceKind unused(Code builtIn) {
        return AbsenceKind.BUILT_IN.stream()
                .filter(kind -> kind.code().equals(builtIn))
                .findFirst()
                .orElseThrow()
                .withUnused(true);
    }

    /** Refuses one that is in use. */
    public static Unit removeAbsenceKind(Unit unit, AbsenceKind kind) {
        List<AbsenceKind> others = Lists.without(unit.absenceKinds(), kind::equals);
        return Recoding.dropped(unit, kind.code())
                .edit()
                .absenceKinds(kind.isBuiltIn() ? Lists.plus(others, unused(kind.code())) : others)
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
