package org.roulement.core.unit;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.entry.Campaign;
import org.roulement.core.entry.Contact;
import org.roulement.core.entry.Correction;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.Holding;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.entry.Note;
import org.roulement.core.entry.OnCall;
import org.roulement.core.entry.OutsideHelp;
import org.roulement.core.entry.PaidMonth;
import org.roulement.core.entry.Publication;
import org.roulement.core.entry.RealTime;
import org.roulement.core.entry.Recount;
import org.roulement.core.entry.StaffRequest;
import org.roulement.core.rules.data.LawValue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.FormerSkill;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Headcounts;
import org.roulement.core.work.HolidayChange;
import org.roulement.core.work.Need;
import org.roulement.core.work.OnCallKind;
import org.roulement.core.work.RestKind;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftGroup;

/**
 * Everything that a manager has entered about her team. A planning is derived from it: see {@link Planning}.
 *
 * @param holidays a country or region such as {@code FR-67}; null for no public holidays
 * @param start the Monday on which each person is on their line, and from which the law's fortnights count
 * @param law the name of a law pack; null for none
 * @param fridayNightInWeekend whether, for the weekend rules, a night that starts on Friday is weekend work
 * @param grades skills of which each may stand in for those after it
 * @param absenceKinds those that the unit has added or changed
 * @param cycleGoals every goal, the foremost first
 * @param switchedOn the optional features that show although they hold nothing yet
 * @param featureData by the name of its feature
 * @param closedUntil the last day whose figures may no longer change
 * @param identity see {@link #calendarSeed()}
 * @param erasedIds those of people who were erased, which nobody else is given
 * @param agreement the name of the local agreement that its law's values come from, if it has one
 * @param steadyRoles the roles that stay with the same person where they can; the others rotate
 * @param paid the months that have been reopened, as they were when closed
 */
@RecordBuilder
@RecordBuilder.Options(useImmutableCollections = true, enableWither = false, addStaticBuilder = false)
public record Unit(
        String name,
        ZoneId zone,
        @Nullable String holidays,
        LocalDate start,
        @Nullable String law,
        List<Shift> shifts,
        List<Person> people,
        List<Cycle> cycles,
        List<Need> demand,
        List<Absence> absences,
        List<Rule> rules,
        List<Deviation> deviations,

        List<LawValue> lawValues,
        boolean fridayNightInWeekend,
        List<ShiftGroup> groups,
        List<String> grades,
        Accounting accounting,
        List<AbsenceKind> absenceKinds,
        List<CycleGoal> cycleGoals,
        List<PlanningGoal> planningGoals,
        List<LeaveRequest> leaveRequests,
        List<Note> notes,
        List<RealTime> realTimes,
        List<Publication> publications,
        List<Counter> counters,
        List<String> switchedOn,
        Map<String, FeatureData> featureData,
        List<RestKind> rests,
        List<OnCallKind> onCallKinds,
        List<OnCall> onCall,
        @Nullable LocalDate closedUntil,
        @Nullable String identity,
        List<PersonId> erasedIds,
        @Nullable String agreement,
        List<HolidayChange> holidayChanges,
        List<Correction> corrections,
        List<PaidMonth> paid,
        List<Recount> recounts,
        List<Holding> holdings,
        List<String> steadyRoles,
        List<Campaign> campaigns,
        List<StaffRequest> staffRequests,
        List<Contact> contacts,
        List<OutsideHelp> outsideHelp) {
    public static final ZoneId DEFAULT_ZONE = ZoneId.of("Europe/Paris");

    public Unit {

        shifts = List.copyOf(shifts);
        people = List.copyOf(people);
        cycles = List.copyOf(cycles);
        demand = List.copyOf(demand);
        absences = List.copyOf(absences);
        rules = List.copyOf(rules);
        deviations = deviations.stream().sorted(Deviation.IN_ORDER).toList();

        lawValues = lawValues.stream()
                .sorted(Comparator.comparing(LawValue::article).thenComparing(LawValue::slot))
                .toList();
        groups = List.copyOf(groups);
        grades = List.copyOf(grades);
        absenceKinds = List.copyOf(absenceKinds);
        cycleGoals =
                Lists.completed(CycleGoal.sought(Lists.completed(cycleGoals, CycleGoal.values())), CycleGoal.values());
        planningGoals = Lists.completed(planningGoals, PlanningGoal.values());
        leaveRequests = List.copyOf(leaveRequests);
        notes = List.copyOf(notes);
        rests = List.copyOf(rests);
        onCallKinds = List.copyOf(onCallKinds);
        onCall = onCall.stream().sorted(OnCall.IN_ORDER).toList();
        erasedIds = List.copyOf(erasedIds);
        holidayChanges = List.copyOf(holidayChanges);
        corrections = List.copyOf(corrections);
        paid = List.copyOf(paid);
        holdings = holdings.stream().sorted(Holding.IN_ORDER).toList();
        steadyRoles = steadyRoles.stream().distinct().sorted().toList();
        recounts = List.copyOf(recounts);
        campaigns = List.copyOf(campaigns);
        staffRequests = List.copyOf(staffRequests);
        contacts = List.copyOf(contacts);
        outsideHelp = List.copyOf(outsideHelp);
        realTimes = List.copyOf(realTimes);
        publications = List.copyOf(publications);
        counters = List.copyOf(counters);
        switchedOn = switchedOn.stream().distinct().sorted().toList();
        Map<String, FeatureData> held = new TreeMap<>(featureData);
        held.values().removeIf(FeatureData::isEmpty);
        featureData = Collections.unmodifiableMap(held);
    }

    public static Unit empty(String name, LocalDate start) {
        return UnitBuilder.builder()
                .name(name)
                .zone(DEFAULT_ZONE)
                .start(start)
                .accounting(Accounting.USUAL)
                .counters(Counter.USUAL)
                .build();
    }

    /** Whether it holds data of an optional feature, which then shows whatever its switch says. */
    public boolean holds(String feature) {
        FeatureData data = featureData.get(feature);
        return data != null && data.isInUse();
    }

    public boolean uses(String feature) {
        return switchedOn.contains(feature) || holds(feature);
    }

    /** A feature's data, or the empty one that is given. */
    public <T extends FeatureData> T data(Class<T> type, T empty) {
        return type.cast(featureData.getOrDefault(empty.feature(), empty));
    }

    /** The work that optional features give people beside their shifts. */
    public List<OtherWork> otherWork() {
        return featureData.values().stream()
                .flatMap(data -> data.work().stream())
                .toList();
    }

    public Unit with(FeatureData changed) {
        Map<String, FeatureData> all = new HashMap<>(featureData);
        all.put(changed.feature(), changed);
        return edit().featureData(all).build();
    }

    /** The built-in kinds, as the unit has changed them, then its own. */
    public List<AbsenceKind> allAbsenceKinds() {
        Map<Code, AbsenceKind> kinds = new LinkedHashMap<>();
        Stream.concat(AbsenceKind.BUILT_IN.stream(), absenceKinds.stream())
                .forEach(kind -> kinds.put(kind.code(), kind));
        return Lists.without(List.copyOf(kinds.values()), AbsenceKind::unused);
    }

    /** The code of annual leave: CA, unless the unit has its own in its place. */
    public Code annualLeave() {
        return inPlaceOf(Absence.ANNUAL_LEAVE, kind -> kind.account() == Account.LEAVE);
    }

    /** Whether an account means anything here: the hours, or one that a kind of absence draws on. */
    public boolean keeps(Account account) {
        return account == Account.HOURS || allAbsenceKinds().stream().anyMatch(kind -> kind.account() == account);
    }

    /** The code of sickness: MAL, or its own. */
    public Code sickness() {
        return inPlaceOf(Absence.SICKNESS, kind -> kind.cause() == AbsenceKind.Cause.HEALTH);
    }

    private Code inPlaceOf(Code builtIn, Predicate<AbsenceKind> alike) {
        return absenceKind(builtIn).isPresent()
                ? builtIn
                : allAbsenceKinds().stream()
                        .filter(alike)
                        .map(AbsenceKind::code)
                        .findFirst()
                        .orElse(builtIn);
    }

    public Optional<AbsenceKind> absenceKind(Code code) {
        return Stream.concat(absenceKinds.stream(), AbsenceKind.BUILT_IN.stream())
                .filter(kind -> kind.code().equals(code))
                .findFirst()
                .filter(kind -> !kind.unused());
    }

    /** Whether someone has a skill, or a grade that may stand in for it. Anyone will do for no skill. */
    public boolean qualifies(Person person, @Nullable String skill, @Nullable LocalDate date) {
        return skill == null
                || person.holds(skill, date)
                || grades.subList(0, Math.max(0, grades.indexOf(skill))).stream()
                        .anyMatch(grade -> person.holds(grade, date));
    }

    public UnitBuilder edit() {
        return UnitBuilder.builder(this);
    }

    public Optional<Shift> shift(Code code) {
        return shifts.stream().filter(shift -> shift.code().equals(code)).findFirst();
    }

    public Optional<OnCallKind> onCallKind(Code code) {
        return onCallKinds.stream().filter(kind -> kind.code().equals(code)).findFirst();
    }

    /** Whether a code is plain rest or a kind of rest. */
    public boolean isRest(Code code) {
        return code.isRest() || rests.stream().anyMatch(rest -> rest.code().equals(code));
    }

    /** Every code: the shifts, the rests, on-call, then the absences. */
    public List<Code> codes() {
        return Stream.of(
                        workCodes().stream(),
                        onCallKinds.stream().map(OnCallKind::code),
                        allAbsenceKinds().stream().map(AbsenceKind::code))
                .flatMap(codes -> codes)
                .toList();
    }

    /** The codes of a day on which someone is not away: the shifts, rest, then the kinds of rest. */
    public List<Code> workCodes() {
        return Stream.of(
                        shifts.stream().map(Shift::code),
                        Stream.of(Code.REST),
                        rests.stream().map(RestKind::code))
                .flatMap(codes -> codes)
                .toList();
    }

    /** What the UIDs of its calendar events are made from, so that no two wards share one. */
    public String calendarSeed() {
        return identity == null ? start + " " + name : identity;
    }

    public boolean isClosed(LocalDate date) {
        return closedUntil != null && !date.isAfter(closedUntil);
    }

    /** In the order that they first come in the team. */
    public List<String> jobs() {
        return people.stream()
                .map(Person::job)
                .filter(job -> !job.isEmpty())
                .distinct()
                .toList();
    }

    /**
     * The rank of every person: job by job, and in each team by team in the order of the cycles and crew by crew, then
     * those who never had a cycle.
     */
    public List<Integer> ranksByTeam() {
        List<String> names = cycles.stream().map(Cycle::name).toList();
        List<String> jobs = Lists.plus(jobs(), "");
        return IntStream.range(0, people.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(
                                rank -> jobs.indexOf(people.get(rank).job()))
                        .thenComparingInt(rank -> {
                            return people.get(rank)
                                    .seats()
                                    .latest()
                                    .map(seat -> names.indexOf(seat.cycle()))
                                    .orElse(names.size());
                        })
                        .thenComparingInt(rank -> people.get(rank)
                                .seats()
                                .latest()
                                .filter(seat -> crewOf(seat).isPresent())
                                .map(Seat::line)
                                .orElse(Integer.MAX_VALUE)))
                .toList();
    }

    public Optional<Person> person(PersonId id) {
        return people.stream().filter(person -> person.id().equals(id)).findFirst();
    }

    /** Each person's index in {@link #people()}. */
    public Map<PersonId, Integer> ranks() {
        Map<PersonId, Integer> ranks = new HashMap<>();
        people.forEach(person -> ranks.put(person.id(), ranks.size()));
        return ranks;
    }

    /** As many ids that were never used as are asked for. */
    public Stream<PersonId> newIds() {
        Set<PersonId> taken = new HashSet<>(erasedIds);
        taken.addAll(ranks().keySet());
        return IntStream.iterate(people.size() + 1, number -> number + 1)
                .mapToObj(number -> new PersonId(String.format(Locale.ROOT, "p%02d", number)))
                .filter(id -> !taken.contains(id));
    }

    /** Their name, with their id after it if a colleague has the same. It is how they sign a request. */
    public String signatureOf(Person person) {
        return people.stream()
                                .filter(other -> other.name().equalsIgnoreCase(person.name()))
                                .count()
                        > 1
                ? person.name() + " (" + person.id() + ")"
                : person.name();
    }

    public String nameOf(PersonId id) {
        return person(id).map(Person::name).orElse(id.value());
    }

    public Optional<Cycle> cycle(String cycleName) {
        return cycles.stream().filter(cycle -> cycle.name().equals(cycleName)).findFirst();
    }

    public List<Person> membersOf(Cycle cycle) {
        return people.stream().filter(person -> person.follows(cycle)).toList();
    }

    /** Whether all who followed a cycle have moved on, so that it only gives the planning before they did. */
    public boolean isRetired(Cycle cycle) {
        return people.stream().noneMatch(person -> person.follows(cycle))
                && people.stream().flatMap(person -> person.seats().all()).anyMatch(seat -> seat.isOn(cycle.name()));
    }

    public List<Cycle> liveCycles() {
        return Lists.without(cycles, cycle -> isRetired(cycle) || isDraft(cycle));
    }

    public boolean isDraft(Cycle cycle) {
        return cycle.options().draft()
                && people.stream().flatMap(person -> person.seats().all()).noneMatch(seat -> seat.isOn(cycle.name()));
    }

    /** Whether a cycle keeps its spare hours as this shift. */
    public boolean isReserve(Code shift) {
        return cycles.stream().anyMatch(cycle -> shift.equals(cycle.options().reserve()));
    }

    /** The crew of a seat, if its line has a name. */
    public Optional<String> crewOf(@Nullable Seat seat) {
        return seat == null || seat.line() == null
                ? Optional.empty()
                : cycle(seat.cycle()).map(cycle -> cycle.options().crews().get(seat.line()));
    }

    /**
     * The earliest date on which one of a cycle's people moves onto it, if any of them does. Other days of their own
     * are no move.
     */
    public Optional<LocalDate> appliedFrom(Cycle cycle) {
        return membersOf(cycle).stream()
                .map(Person::seats)
                .flatMap(seats -> seats.dated().changes().stream()
                        .map(Dated.Change::from)
                        .filter(date -> !seats.onlyChangesOwnDays(date))
                        .max(Comparator.naturalOrder())
                        .stream())
                .min(Comparator.naturalOrder());
    }

    /** This unit with a cycle replaced by the one of the same name. */
    public Unit with(Cycle changed) {
        return edit().cycles(cycles.stream()
                        .map(cycle -> cycle.name().equals(changed.name()) ? changed : cycle)
                        .toList())
                .build();
    }

    public Unit withPeople(UnaryOperator<Person> change) {
        return edit().people(people.stream().map(change).toList()).build();
    }

    /** Every skill that someone has or had, or that a need asks for, sorted. */
    public List<String> skills() {
        return Stream.concat(
                        people.stream()
                                .flatMap(person -> Stream.concat(
                                        person.skills().stream(),
                                        person.formerSkills().stream().map(FormerSkill::skill))),
                        demand.stream()
                                .flatMap(
                                        need -> Stream.ofNullable(need.subject().skill())))
                .distinct()
                .sorted()
                .toList();
    }

    public boolean hasRoles() {
        return demand.stream().anyMatch(Need::isRole);
    }

    /** The needs that cycles are designed on. */
    public List<Need> usualNeeds() {
        return Headcounts.of(lastOfEachSubject(need -> need.dates() == null && !isOnCall(need)));
    }

    public List<Need> needsOn(LocalDate date) {
        return lastOfEachSubject(need -> (need.dates() == null || need.dates().contains(date)) && !isOnCall(need));
    }

    /** The needs for people on call on a date, or with none the usual ones. The two methods above leave them out. */
    public List<Need> onCallNeeds(@Nullable LocalDate date) {
        return lastOfEachSubject(
                need -> (need.dates() == null || (date != null && need.dates().contains(date))) && isOnCall(need));
    }

    public boolean isOnCall(Need need) {
        return !onCallKinds.isEmpty() && onCallKinds.stream().anyMatch(kind -> need.isFor(kind.code()));
    }

    private List<Need> lastOfEachSubject(Predicate<Need> applies) {
        Map<Need.Subject, Need> last = new LinkedHashMap<>();
        demand.stream().filter(applies).forEach(need -> last.put(need.subject(), need));
        return List.copyOf(last.values());
    }

    /** The note on someone's day, or with nobody the day's label; empty if there is none. */
    public String note(@Nullable PersonId person, LocalDate date) {
        return notes.stream()
                .filter(note -> note.date().equals(date) && Objects.equals(note.person(), person))
                .map(Note::text)
                .findFirst()
                .orElse("");
    }

    /**
     * Without what Roulement notes of its own accord, and nobody edits: the identity, the erased ids and the recounts.
     */
    public Unit withoutBookkeeping() {
        return edit().identity(null).erasedIds(List.of()).recounts(List.of()).build();
    }

    /** The rest that a search gives: the first kind that is not for someone's own days, or else plain rest. */
    public Code usualRest() {
        return rests.stream()
                .map(RestKind::code)
                .filter(code -> !code.equals(RestKind.PART_TIME) && !code.equals(RestKind.RTT_DAY))
                .findFirst()
                .orElse(Code.REST);
    }

    /** What someone's own days of a cycle show as. */
    public Code ownRest(WorkingTime time) {
        Code kind = time.fraction().compareTo(BigDecimal.ONE) < 0 ? RestKind.PART_TIME : RestKind.RTT_DAY;
        return isRest(kind) ? kind : Code.REST;
    }
}
