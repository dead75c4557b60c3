package org.roulement.core.validation;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.util.List;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.entry.Deviation;
import org.roulement.core.rules.LawPack;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.LawValue;
import org.roulement.core.team.FirstYear;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;

/** Checks that a unit's parts are each well formed and agree with each other. */
public final class UnitValidator {
    private static final int WEEK_HOURS = 168;

    private final Unit unit;
    private final Names names;
    private final RuleValidator rules;
    private final CycleValidator cycles;
    private final List<Code> absenceCodes;

    private UnitValidator(Unit unit) {
        this.unit = unit;
        names = new Names(unit);
        rules = new RuleValidator(names);
        cycles = new CycleValidator(names);
        absenceCodes = unit.allAbsenceKinds().stream().map(AbsenceKind::code).toList();
    }

    /** Returns the unit, or throws {@link BadInput} for its first fault. */
    public static Unit validated(Unit unit) {
        new UnitValidator(unit).validate();
        return unit;
    }

    private void validate() {
        settings();
        new CodeValidator(unit, names).validate();
        Checks.require(
                unit.people().size() <= Limits.PEOPLE,
                "people",
                "input.tooMany",
                unit.people().size(),
                Limits.PEOPLE);
        Checks.each("cycles", unit.cycles(), cycles::cycle);
        Checks.distinct("cycles", unit.cycles(), Cycle::name);
        Checks.each("people", unit.people(), this::person);
        Checks.distinct("people", unit.people(), Person::id);
        Checks.each("demand", unit.demand(), this::need);
        Checks.each("absences", unit.absences(), this::absence);
        Checks.each("leaveRequests", unit.leaveRequests(), (place, request) -> absence(place, request.absence()));
        Checks.each("rules", unit.rules(), rules::validate);
        deviations();
        unit.featureData().values().forEach(data -> data.validate(unit));
        new EntryValidator(unit, names).validate();
        new RequestValidator(unit, names).validate();
    }

    private void settings() {
        Checks.notBlank("name", unit.name());
        Checks.require(
                unit.start().getDayOfWeek() == DayOfWeek.MONDAY,
                "start",
                "input.notMonday",
                unit.start(),
                unit.start().getDayOfWeek());
        if (unit.holidays() != null) {
            Checks.require(PublicHolidays.knows(unit.holidays()), "holidays", "input.unknownRegion", unit.holidays());
        }
        if (unit.law() != null) {
            Checks.require(LawPack.NAMES.contains(unit.law()), "law", "input.unknownValue", unit.law(), LawPack.NAMES);
        }
        unit.lawValues().forEach(this::lawValue);
        if (unit.agreement() != null) {
            Checks.notBlank("agreement", unit.agreement());
            Checks.require(unit.law() != null, "agreement", "input.noLaw");
        }
        Checks.each("grades", unit.grades(), Checks::notBlank);
        Checks.distinct("grades", unit.grades(), grade -> grade);
        Checks.between("accounts.weeklyHours", unit.accounting().weeklyHours(), 1, WEEK_HOURS);
        Checks.between("accounts.leaveDays", unit.accounting().leaveDays(), 0, 366);
        Checks.between("accounts.rttDays", unit.accounting().rttDays(), 0, 366);
    }

    private void lawValue(LawValue value) {
        String place = "lawValues." + value.article();
        Checks.require(unit.law() != null, place, "input.noLaw");
        List<LawPack.Article> articles = LawPack.articlesOf(unit);
        LawPack.Article article = articles.stream()
                .filter(each -> each.id().equals(value.article()))
                .findFirst()
                .orElseThrow(() -> BadInput.at(
                        place,
                        "input.unknownKey",
                        articles.stream().map(LawPack.Article::id).toList()));
        if (value.isSwitch()) {
            return;
        }
        List<String> slots = Lists.plus(List.copyOf(article.asEnacted().terms().keySet()), LawValue.ON);
        Checks.require(slots.contains(value.slot()), place + "." + value.slot(), "input.unknownKey", slots);
        rules.term(place + "." + value.slot(), Catalogue.kindOf(article.rule()).slot(value.slot()), article.rule());
    }

    private void person(String place, Person person) {
        Checks.notBlank(place + ".id", person.id().value());
        Checks.notBlank(place + ".name", person.name());
        Checks.each(place + ".skills", person.skills(), Checks::notBlank);
        person.skillsFrom()
                .keySet()
                .forEach(skill -> Checks.require(
                        person.skills().contains(skill), place + ".skillsFrom." + skill, "input.notTheirSkill", skill));
        Checks.each(place + ".shifts", requireNonNullElse(person.shifts(), List.of()), names::shift);
        Checks.dated(place + ".contract", "changes", person.contract().time(), (at, time) -> {
            Checks.between(at + ".fraction", time.fraction(), 0.01, 1);
            Checks.between(at + ".weeklyHours", time.weeklyHours(), 0, WEEK_HOURS);
            Checks.between(at + ".yearHours", time.yearHours(), 0, 8_784);
        });
        Checks.each(place + ".formerSkills", person.formerSkills(), (at, former) -> {
            Checks.notBlank(at + ".skill", former.skill());
            Checks.require(former.dates().to() != null, at + ".to", "input.missing");
        });
        person.opening().values().forEach(amount -> Checks.between(place + ".opening", amount, -99_999, 99_999));
        FirstYear first = person.firstYear();
        if (first != null) {
            Checks.between(place + ".firstYear.entitled", first.entitled(), 0, 8_784);
            Checks.between(place + ".firstYear.taken", first.taken(), 0, 8_784);
        }
        cycles.seats(place, person);
    }

    private void need(String place, Need need) {
        Code shift = need.subject().shift();
        if (shift != null && !unit.isOnCall(need)) {
            names.shift(place + ".shift", shift);
            Checks.require(unit.shift(shift).orElseThrow().covers(), place + ".shift", "input.coversNoNeed", shift);
        }
        String role = need.subject().role();
        if (role != null) {
            Checks.notBlank(place + ".role", role);
            Checks.require(!unit.isOnCall(need), place + ".role", "input.roleWithoutShift");
            Checks.require(need.max().isEmpty(), place + ".max", "input.roleHasNoMost");
        }
        headcounts(place + ".min", need.min());
        headcounts(place + ".target", need.target());
        headcounts(place + ".max", need.max());
        for (DayOfWeek day : DayOfWeek.values()) {
            int asked = Math.max(need.least(day), need.wanted(day));
            Checks.require(asked <= need.most(day), place, "input.needAboveMax", day, asked, need.most(day));
        }
    }

    private static void headcounts(String place, List<Integer> numbers) {
        Checks.require(numbers.isEmpty() || numbers.size() == 7, place, "input.notSeven", numbers.size());
        Checks.each(place, numbers, (at, number) -> Checks.between(at, number, 0, Need.NO_LIMIT));
    }

    private void absence(String place, Absence absence) {
        names.person(place + ".person", absence.person());
        Checks.require(
                absenceCodes.contains(absence.code()),
                place + ".code",
                "input.unknownCode",
                absence.code(),
                absenceCodes);
    }

    /**
     * There are thousands, and every edit checks them, so a place is only named for a fault. They are in order, so
     * twins are side by side.
     */
    private void deviations() {
        List<Deviation> all = unit.deviations();
        for (int index = 0; index < all.size(); index++) {
            Deviation deviation = all.get(index);
            try {
                names.person(".person", deviation.person());
                names.shiftOrRest(".code", deviation.code());
                if (index > 0
                        && all.get(index - 1).date().equals(deviation.date())
                        && all.get(index - 1).person().equals(deviation.person())) {
                    throw new BadInput(Message.of("input.duplicate", List.of(deviation.person(), deviation.date())));
                }
            } catch (BadInput bad) {
                throw new BadInput(bad.reason())
                        .within("deviations[" + index + "]"
                                + bad.place().stream().findFirst().orElse(""));
            }
        }
    }
}
