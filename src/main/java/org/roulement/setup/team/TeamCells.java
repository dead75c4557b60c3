package org.roulement.setup.team;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Letters;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Shift;
import org.roulement.io.text.Words;

/** Writes a person's facts as they are typed, and reads them back as people write them, in French or English. */
public record TeamCells(Words words, Unit unit) {
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,3}(?:[.,]\\d{1,6})?)\\h*(%?)");
    private static final Pattern DAYS = Pattern.compile("(equipe |de )*(jours?|journee|days?)( team| only)?");
    private static final Pattern NIGHTS = Pattern.compile("(equipe |de )*(nuits?|nights?)( team| only)?");
    private static final Pattern ALL = Pattern.compile("|tous|tout|all|any");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** In lower case, with no accents. */
    static String plain(String text) {
        return Letters.plain(text).strip();
    }

    public String text(TeamField field, Person person) {
        WorkingTime time = person.contract().latest();
        return switch (field) {
            case NAME -> person.name();
            case JOB -> person.job();
            case FRACTION -> words.say("contract.percent", time.fraction().movePointRight(2));
            case SHIFTS -> shifts(person.shifts());
            case DAYS_OFF ->
                time.daysOff().stream().map(words.dates()::shortWeekday).collect(joining(" "));
            case CYCLE -> requireNonNullElse(person.cycle(), "");
            case LINE -> Objects.toString(person.line(), "");
            case SKILLS -> String.join(", ", Lists.without(person.skills(), person.job()::equals));
            case STAFF_NUMBER -> person.staffNumber();
            case PHONE -> person.phone();
        };
    }

    /** "All", "Days", "Nights", or the codes. Work that covers no need does not count among days or nights. */
    public String shifts(@Nullable List<Code> codes) {
        if (codes == null) {
            return words.say("works.all");
        }
        for (boolean night : List.of(false, true)) {
            if (hasDaysAndNights() && Set.copyOf(codes).equals(Set.copyOf(ofSort(night)))) {
                return words.say(night ? "works.nights" : "works.days");
            }
        }
        return codes.isEmpty()
                ? words.say("form.none")
                : codes.stream().map(Code::value).collect(joining(", "));
    }

    public boolean hasDaysAndNights() {
        return unit.shifts().stream()
                        .filter(Shift::covers)
                        .map(Shift::isNight)
                        .distinct()
                        .count()
                == 2;
    }

    /** The shifts of the day team, or of the night team. */
    public List<Code> ofSort(boolean night) {
        return unit.shifts().stream()
                .filter(shift -> !shift.covers() || shift.isNight() == night)
                .map(Shift::code)
                .toList();
    }

    /** What is likely to be wanted in a field. */
    public List<String> choices(TeamField field) {
        return switch (field) {
            case JOB -> unit.jobs();
            case FRACTION ->
                IntStream.of(100, 90, 80, 75, 70, 60, 50)
                        .mapToObj(percent -> words.say("contract.percent", percent))
                        .toList();
            case SHIFTS ->
                hasDaysAndNights()
                        ? List.of(words.say("works.all"), words.say("works.days"), words.say("works.nights"))
                        : List.of(words.say("works.all"));
            case DAYS_OFF ->
                Arrays.stream(DayOfWeek.values())
                        .map(words.dates()::shortWeekday)
                        .toList();
            case CYCLE ->
                Lists.without(unit.cycles(), unit::isDraft).stream()
                        .map(Cycle::name)
                        .toList();
            case SKILLS -> Lists.minus(unit.skills(), unit.jobs());
            default -> List.of();
        };
    }

    /** Throws {@link BadInput}, placed at the field. A cell that was not changed changes nothing. */
    public Person typed(TeamField field, Person person, String typed) {
        String text = typed.strip();
        if (text.equals(text(field, person))) {
            return person;
        }
        try {
            return switch (field) {
                case NAME -> person.withName(name(text));
                case JOB ->
                    person.withJob(spelt(
                            Lists.without(unit.people(), other -> other.id().equals(person.id())).stream()
                                    .map(Person::job)
                                    .toList(),
                            text));
                case FRACTION ->
                    withTime(
                            person,
                            time -> time.withFraction(fraction(text)
                                    .orElseThrow(() -> new BadInput(Message.of("team.notFraction", text)))));
                case SHIFTS ->
                    person.withShifts(
                            isAll(text)
                                    ? null
                                    : codes(text)
                                            .orElseThrow(() -> new BadInput(Message.of(
                                                    "team.notShifts",
                                                    text,
                                                    unit.shifts().stream()
                                                            .map(Shift::code)
                                                            .toList()))));
                case DAYS_OFF ->
                    withTime(
                            person,
                            time -> time.withDaysOff(weekdays(text)
                                    .orElseThrow(() -> new BadInput(Message.of("team.notWeekdays", text)))));
                case CYCLE -> onCycle(person, text);
                case LINE -> onLine(person, text);
                case SKILLS -> withSkills(person, text);
                case STAFF_NUMBER -> person.withStaffNumber(text);
                case PHONE -> person.withPhone(text);
            };
        } catch (BadInput bad) {
            throw bad.within(Message.of("form.place", words.say(field.key())));
        }
    }

    /** Whether a text could be a value of one of the fields that take only certain ones. */
    boolean fits(TeamField field, String text) {
        return switch (field) {
            case FRACTION -> fraction(text).isPresent();
            case SHIFTS -> isAll(text) || codes(text).isPresent();
            case DAYS_OFF -> weekdays(text).isPresent();
            case CYCLE -> choices(field).stream().anyMatch(name -> plain(name).equals(plain(text)));
            case PHONE -> text.matches("[+(]?(\\d[\\h.()-]*){9,15}");
            case STAFF_NUMBER -> text.matches("\\S*\\d\\S*");
            default -> false;
        };
    }

    private static String name(String text) {
        if (text.isEmpty()) {
            throw new BadInput(Message.of("input.blank"));
        }
        return text;
    }

    /** "ide" joins those who are "IDE". */
    private static String spelt(List<String> known, String word) {
        return known.stream()
                .filter(each -> plain(each).equals(plain(word)))
                .findFirst()
                .orElse(word);
    }

    private static Person withTime(Person person, UnaryOperator<WorkingTime> change) {
        Contract contract = person.contract();
        return person.withContract(contract.withTime(contract.time().withLast(change.apply(contract.latest()))));
    }

    /** "80", "80 %" and "0,8" are the same, and nothing is full time. */
    private static Optional<BigDecimal> fraction(String text) {
        Matcher found = NUMBER.matcher(text.isEmpty() ? "1" : text);
        if (!found.matches()) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(found.group(1).replace(',', '.'));
        return Optional.of(
                        found.group(2).isEmpty() && number.compareTo(BigDecimal.ONE) <= 0
                                ? number.movePointRight(2)
                                : number)
                .filter(percent -> percent.compareTo(BigDecimal.ONE) >= 0 && percent.compareTo(HUNDRED) <= 0)
                .map(percent -> percent.movePointLeft(2));
    }

    private static boolean isAll(String text) {
        return ALL.matcher(plain(text)).matches();
    }

    private Optional<List<Code>> codes(String text) {
        boolean nights = NIGHTS.matcher(plain(text)).matches();
        if (nights || DAYS.matcher(plain(text)).matches()) {
            return Optional.of(ofSort(nights)).filter(codes -> !codes.isEmpty());
        }
        return each(
                text,
                word -> unit.shifts().stream()
                        .filter(shift -> plain(shift.code().value()).equals(word)
                                || plain(shift.name()).equals(word))
                        .map(Shift::code)
                        .findFirst());
    }

    /** By their first letters, in either language. */
    private Optional<List<DayOfWeek>> weekdays(String text) {
        return each(
                text.replace('.', ' '),
                word -> Stream.of(words.locale(), Locale.FRENCH, Locale.ENGLISH)
                        .flatMap(locale -> Arrays.stream(DayOfWeek.values())
                                .filter(day -> word.length() > 1
                                        && plain(day.getDisplayName(TextStyle.FULL, locale))
                                                .startsWith(word)))
                        .findFirst());
    }

    /** Nothing unless every word is read. */
    private static <T> Optional<List<T>> each(String text, Function<String, Optional<T>> reader) {
        List<Optional<T>> read = Arrays.stream(plain(text).split("[\\s,;/+]+", -1))
                .filter(word -> !word.isEmpty())
                .map(reader)
                .distinct()
                .toList();
        return read.contains(Optional.<T>empty())
                ? Optional.empty()
                : Optional.of(read.stream().flatMap(Optional::stream).toList());
    }

    /** Its first letters are enough, if only one cycle starts so. */
    private Person onCycle(Person person, String text) {
        if (text.isEmpty()) {
            return person.withSeat(null);
        }
        List<String> names = choices(TeamField.CYCLE);
        List<String> found = names.contains(spelt(names, text))
                ? List.of(spelt(names, text))
                : Lists.without(names, name -> !plain(name).startsWith(plain(text)));
        if (found.size() != 1) {
            throw new BadInput(Message.of("team.notCycle", text, names));
        }
        return found.get(0).equals(person.cycle()) ? person : person.withSeat(new Seat(found.get(0), null));
    }

    private Person onLine(Person person, String text) {
        Seat seat = person.seat();
        if (seat == null) {
            throw new BadInput(Message.of("input.lineWithoutCycle"));
        }
        int lines = unit.cycle(seat.cycle()).orElseThrow().lines();
        if (!text.isEmpty()
                && (!text.matches("\\d{1,4}") || Integer.parseInt(text) < 1 || Integer.parseInt(text) > lines)) {
            throw new BadInput(Message.of("input.outOfRange", text, 1, lines));
        }
        return person.withSeat(seat.withLine(text.isEmpty() ? null : Integer.valueOf(text)));
    }

    /** A text that starts with "+" adds to their skills. That of their job is not listed, and stays. */
    private Person withSkills(Person person, String text) {
        boolean adds = text.startsWith("+");
        List<String> skills = Stream.concat(
                        person.skills().stream().filter(skill -> adds || skill.equals(person.job())),
                        Arrays.stream(text.substring(adds ? 1 : 0).split("[,;]", -1))
                                .map(String::strip)
                                .filter(skill -> !skill.isEmpty())
                                .map(skill -> spelt(unit.skills(), skill)))
                .distinct()
                .toList();
        Map<String, LocalDate> from = new HashMap<>(person.skillsFrom());
        from.keySet().retainAll(skills);
        return person.withSkills(skills, from);
    }

    /** The unit with one text typed in a field of each of some people. A refusal names the person. */
    public static Unit typed(Words words, Unit unit, TeamField field, List<PersonId> people, String text) {
        Unit changed = unit;
        for (PersonId id : people) {
            Person person = changed.person(id).orElseThrow();
            try {
                changed = TeamEdits.replace(changed, new TeamCells(words, changed).typed(field, person, text));
            } catch (BadInput bad) {
                throw bad.within(Message.of("team.place", person.name()));
            }
        }
        return changed;
    }
}
