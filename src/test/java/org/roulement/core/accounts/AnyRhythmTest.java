package org.roulement.core.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.roulement.Units.ANN;
import static org.roulement.Units.START;
import static org.roulement.Units.away;
import static org.roulement.Units.days;
import static org.roulement.Units.lawful;
import static org.roulement.Units.person;
import static org.roulement.Units.with;
import static org.roulement.Units.written;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.DayPart;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.CyclePattern;
import org.roulement.core.work.Shift;

/** What holds of the accounts for any cycle, any shifts and any fraction. */
class AnyRhythmTest {
    private static final DateRange YEAR = days("2027-01-01", "2027-12-31");
    private static final Offset<Double> NEARLY = within(1e-6);

    static IntStream seeds() {
        return IntStream.range(0, 15 * Integer.getInteger("seeds", 4));
    }

    /** Ann on a cycle of weeks or of days, which need not come near her contract. */
    private static Unit unit(Random random) {
        List<Shift> shifts = Stream.of("A", "B", "C")
                .map(code -> {
                    LocalTime start = LocalTime.MIDNIGHT.plusMinutes(15L * random.nextInt(96));
                    return new Shift(
                            new Code(code),
                            code,
                            start,
                            start.plusMinutes(240 + 15L * random.nextInt(33)),
                            Duration.ofMinutes(random.nextBoolean() ? 0 : 45),
                            true);
                })
                .toList();
        int length = random.nextBoolean() ? 7 * (1 + random.nextInt(12)) : 3 + random.nextInt(20);
        double busy = 0.2 + 0.65 * random.nextDouble();
        List<Code> days = IntStream.range(0, length)
                .mapToObj(day -> day == 0 || random.nextDouble() < busy
                        ? shifts.get(random.nextInt(3)).code()
                        : Code.REST)
                .toList();
        BigDecimal fraction = new BigDecimal(
                List.of("1", "1", "0.9", "0.8", "0.75", "0.5", "0.33").get(random.nextInt(7)));
        WorkingTime time = new WorkingTime(
                fraction,
                random.nextInt(4) == 0 ? fraction.multiply(new BigDecimal("32.5")) : null,
                null,
                random.nextInt(4) == 0 ? List.of(DayOfWeek.WEDNESDAY) : List.of());
        return UnitValidator.validated(Unit.empty("Ward", START)
                .edit()
                .shifts(shifts)
                .cycles(List.of(Cycle.bare(
                        "main", Dated.always(new CyclePattern(length, length % 7 == 0 ? 7 : 1, days)))))
                .people(List.of(person("ann", 1).withContract(Contract.FULL_TIME.withTime(Dated.always(time)))))
                .accounting(Accounting.USUAL.withLeaveCounting(
                        random.nextBoolean() ? Accounting.Counting.OUVRES : Accounting.Counting.HOURS))
                .build());
    }

    /** The same, with the law, holidays, on-call, and a year of absences, swaps, real times and calls. */
    private static Unit lived(Random random) {
        Unit unit = with(
                lawful(unit(random)),
                "'holidays': 'FR', 'onCallKinds': [{'code': 'AST', 'name': 'On call', 'start': '18:00', 'end': '08:00'}]");
        unit = unit.edit()
                .accounting(unit.accounting()
                        .withRttDays(BigDecimal.TEN)
                        .withOvertimePaid(random.nextBoolean())
                        .withOnCallRecovered(random.nextBoolean())
                        .withOvertimeBy(random.nextBoolean() ? Accounting.Span.CYCLE : Accounting.Span.YEAR))
                .build();
        for (int event = 0; event < 40; event++) {
            LocalDate date = START.plusDays(random.nextInt(360));
            if (!Planning.dayOf(unit, ANN, date).absent()) {
                unit = switch (event % 4) {
                    case 0 ->
                        away(
                                unit,
                                new Absence(
                                        ANN,
                                        new DateRange(date, date.plusDays(random.nextInt(12))),
                                        Absence.CODES.get(random.nextInt(4)),
                                        random.nextInt(4) == 0 ? DayPart.Half.FIRST_HALF : null));
                    case 1 ->
                        written(
                                unit,
                                date.toString(),
                                List.of("A", "B", "C", "-").get(random.nextInt(4)));
                    case 2 ->
                        EntryEdits.realTime(
                                unit,
                                ANN,
                                date,
                                List.of(new TimeSlot(
                                        LocalTime.of(random.nextInt(24), 0), LocalTime.of(random.nextInt(24), 30))));
                    default ->
                        EntryEdits.onCall(
                                unit,
                                ANN,
                                date,
                                new Code("AST"),
                                List.of(new TimeSlot(LocalTime.of(20, 0), LocalTime.of(random.nextInt(8), 0))));
                };
            }
        }
        return unit;
    }

    private static Ledger ledger(Unit unit) {
        return new Ledger(unit, unit.people().get(0), 2027);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void fiveWeeksOfLeaveUseTheEntitlementHoweverTheyAreCutUp(int seed) {
        Random random = new Random(seed);
        Unit unit = unit(random);
        LocalDate first = START.plusDays(random.nextInt(60));
        for (int left = 5; left > 0; ) {
            int weeks = 1 + random.nextInt(left);
            unit = away(
                    unit, new Absence(ANN, new DateRange(first, first.plusDays(7L * weeks - 1)), Absence.ANNUAL_LEAVE));
            first = first.plusDays(7L * weeks + 1 + random.nextInt(40));
            left -= weeks;
        }
        assertThat(ledger(unit).total(Heading.LEAVE_TAKEN, YEAR)).isPositive();
        assertThat(ledger(unit).balance(Account.LEAVE, YEAR.last())).isCloseTo(0, NEARLY);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void inOuvrablesFiveWeeksFromOneDayOfWorkToAnotherAreThirtyDays(int seed) {
        Unit plain = unit(new Random(seed));
        LocalDate first = START.plusDays(seed);
        Unit unit = written(
                written(
                        plain.edit()
                                .accounting(Accounting.USUAL
                                        .withLeaveCounting(Accounting.Counting.OUVRABLES)
                                        .withLeaveDays(BigDecimal.valueOf(30)))
                                .build(),
                        first.toString(),
                        "A"),
                first.plusWeeks(5).toString(),
                "A");
        assertThat(ledger(away(unit, new Absence(ANN, new DateRange(first, first.plusDays(34)), Absence.ANNUAL_LEAVE)))
                        .balance(Account.LEAVE, YEAR.last()))
                .isCloseTo(0, NEARLY);
    }

    /** Neither against the hours due in whole weeks, nor against what the cycle would have done towards them. */
    @ParameterizedTest
    @MethodSource("seeds")
    void leaveAndSicknessMakeNoDebtOfHours(int seed) {
        Random random = new Random(seed);
        Unit unit = unit(random)
                .edit()
                .holidays(seed % 2 == 0 ? "FR" : null)
                .zone(ZoneId.of("UTC"))
                .build();
        LocalDate first = START.plusDays(random.nextInt(300));
        Code code = random.nextBoolean() ? Absence.ANNUAL_LEAVE : Absence.SICKNESS;
        DateRange weeks = new DateRange(first, first.plusDays(7L * (1 + random.nextInt(6)) - 1));
        assertThat(ledger(away(unit, new Absence(ANN, weeks, code))).change(Account.HOURS, weeks))
                .isGreaterThan(-1e-6);

        // With a contract of exactly what her cycle gives, no absence leaves her behind where working would have.
        Person ann = unit.people().get(0);
        Unit fitted = unit.edit().holidays(null).build();
        int turn = 7 * unit.cycles().get(0).length();
        double week = Planning.of(fitted, new DateRange(START, START.plusDays(turn - 1L)))
                        .worked(0)
                        .toMinutes()
                * 7.0
                / turn
                / 60;
        WorkingTime time = ann.contract().latest();
        fitted = fitted.withPeople(person -> person.withContract(Contract.FULL_TIME.withTime(
                Dated.always(new WorkingTime(time.fraction(), BigDecimal.valueOf(week), null, time.daysOff())))));
        DateRange any = new DateRange(first, first.plusDays(random.nextInt(30)));
        assertThat(ledger(away(fitted, new Absence(ANN, any, code))).balance(Account.HOURS, YEAR.last()))
                .isGreaterThan(ledger(fitted).balance(Account.HOURS, YEAR.last()) - 1e-3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void twelveMonthsAddUpToTheYearAndNoPartIsMoreThanItsWhole(int seed) {
        Unit unit = lived(new Random(seed));
        Payroll payroll = new Payroll(unit, unit.people().get(0), 2027);
        List<Map<String, BigDecimal>> months =
                YEAR.byMonth().stream().map(payroll::figures).toList();
        Map<String, BigDecimal> year = payroll.figures(YEAR);
        // Each month is rounded to two decimals.
        Offset<Double> rounding = within(0.07);
        year.forEach((key, whole) -> assertThat(
                        key.endsWith("Left") || key.equals("balance")
                                ? months.get(11).get(key).doubleValue()
                                : months.stream()
                                        .mapToDouble(month -> month.get(key).doubleValue())
                                        .sum())
                .as(key)
                .isCloseTo(whole.doubleValue(), rounding));
        double balance = 0;
        for (Map<String, BigDecimal> month : months) {
            ToDoubleFunction<String> of = key -> month.get(key).doubleValue();
            assertThat(of.applyAsDouble("balance"))
                    .isCloseTo(
                            balance
                                    + of.applyAsDouble("worked")
                                    + of.applyAsDouble("credited")
                                    + of.applyAsDouble("otherHours")
                                    - of.applyAsDouble("due"),
                            rounding);
            balance = of.applyAsDouble("balance");
            assertThat(Stream.of("nightHours", "sundayHours", "calledOut"))
                    .allMatch(part -> of.applyAsDouble(part) <= of.applyAsDouble("worked"));
            for (String whole : List.of("overtime", "onCall", "calledOut")) {
                assertThat(Stream.of("Day", "Night", "Sunday")
                                .mapToDouble(band -> of.applyAsDouble(whole + band))
                                .sum())
                        .isCloseTo(of.applyAsDouble(whole), rounding);
            }
            assertThat(Stream.of("leaveTaken", "credited", "overtime")).allMatch(key -> of.applyAsDouble(key) >= 0);
            assertThat(of.applyAsDouble("calledOut")).isLessThanOrEqualTo(of.applyAsDouble("onCall"));
        }
        // Overtime counts when its turn ends, so its whole is what was worked since the last was counted.
        Ledger ledger = ledger(unit);
        LocalDate since = START;
        for (LocalDate end : ledger.entries(List.of(Heading.OVERTIME), YEAR).stream()
                .map(Entry::date)
                .distinct()
                .toList()) {
            assertThat(ledger.total(Heading.OVERTIME, DateRange.of(end)))
                    .isLessThanOrEqualTo(ledger.total(Heading.WORKED, new DateRange(since, end)));
            since = end.plusDays(1);
        }
    }

    /** Closing a month rests on this. */
    @ParameterizedTest
    @MethodSource("seeds")
    void anAbsenceThatIsProlongedChangesNothingBeforeItsNewDays(int seed) {
        Random random = new Random(seed);
        Unit unit = lived(random);
        LocalDate last = START.plusDays(20 + random.nextInt(300));
        Code code = Absence.CODES.get(random.nextInt(2));
        Unit closed = away(unit, new Absence(ANN, new DateRange(last.minusDays(random.nextInt(12)), last), code));
        DateRange before = new DateRange(START, last);
        assertThat(ledger(away(closed, new Absence(ANN, new DateRange(last.plusDays(1), last.plusDays(15)), code)))
                        .entries(List.of(Heading.values()), before))
                .isEqualTo(ledger(closed).entries(List.of(Heading.values()), before));
    }
}
