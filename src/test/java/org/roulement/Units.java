package org.roulement;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.engine.Search;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.json.FeatureJson;
import org.roulement.io.json.UnitJson;
import org.roulement.io.text.Durations;
import org.roulement.io.text.FindingWords;
import org.roulement.io.text.Words;
import org.roulement.leave.Leave;
import org.roulement.shell.Features;
import org.roulement.shell.Settings;
import org.roulement.shell.Workspace;

/** Small units for tests. They start on Monday 4 January 2027, in Paris. */
public final class Units {
    public static final LocalDate START = LocalDate.of(2027, 1, 4);
    public static final PersonId ANN = new PersonId("ann");
    public static final Words ENGLISH = Words.of("en");

    public static final PersonId BOB = new PersonId("bob");
    public static final Features FEATURES = Main.features();
    public static final UnitJson JSON = FEATURES.json();
    public static final UnitFiles FILES = new UnitFiles(JSON, Optional::empty);

    private Units() {}

    /** Opens a stored unit, with settings of its own beside it. */
    public static Workspace open(Path file) {
        return Workspace.open(
                file, FEATURES, new Settings(file.resolveSibling("settings")), new Workspace.Listener() {});
    }

    /** Ann alone, on line 1 of these weeks, with shifts written as "M 06:45 14:15". */
    public static Unit alone(List<String> shifts, String... weeks) {
        return Unit.empty("Ward", START)
                .edit()
                .holidays("FR")
                .shifts(shifts.stream().map(Units::shift).toList())
                .cycles(List.of(Cycle.of("main", codes(String.join(" ", weeks)))))
                .people(List.of(person("ann", 1)))
                .build();
    }

    /** The same, with morning, evening, night and a 12 h day. */
    public static Unit alone(String... weeks) {
        return alone(List.of("M 06:45 14:15", "S 13:45 21:15", "N 21:00 07:00", "L 07:00 19:00"), weeks);
    }

    public static Unit lawful(Unit unit) {
        return unit.edit().law("fr-public-hospital").build();
    }

    public static Shift shift(String text) {
        String[] parts = text.split(" ", -1);
        return new Shift(new Code(parts[0]), parts[0], LocalTime.parse(parts[1]), LocalTime.parse(parts[2]));
    }

    public static Person person(String id, Integer line) {
        return Person.named(new PersonId(id), id).withSeat(new Seat("main", line));
    }

    public static List<Code> codes(String text) {
        return Arrays.stream(text.split(" ", -1)).map(Code::new).toList();
    }

    public static DateRange days(String first, String last) {
        return new DateRange(LocalDate.parse(first), LocalDate.parse(last));
    }

    public static Need need(String shift, int least) {
        return new Need(Need.Subject.of(new Code(shift)), Collections.nCopies(7, least), List.of(), List.of(), null);
    }

    /** The unit with these keys of its JSON replaced. Single quotes stand for double ones. */
    public static Unit with(Unit unit, String json) {
        try {
            ObjectMapper mapper = new ObjectMapper();
            ObjectNode tree = (ObjectNode) mapper.readTree(Units.JSON.write(unit));
            tree.setAll((ObjectNode) mapper.readTree("{" + json.replace('\'', '"') + "}"));
            return Units.JSON.read(mapper.writeValueAsBytes(tree));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Unit ruled(Unit unit, String rules) {
        return with(unit, "'rules': [" + rules + "]");
    }

    /** The unit with Ann's days from a date written by hand. */
    public static Unit written(Unit unit, String from, String codes) {
        Map<PersonDay, Code> days = new LinkedHashMap<>();
        codes(codes)
                .forEach(code ->
                        days.put(new PersonDay(ANN, LocalDate.parse(from).plusDays(days.size())), code));
        return PlanningEdits.write(unit, days);
    }

    public static String row(Unit unit, int person, DateRange period) {
        Planning planning = Planning.of(unit, period);
        return IntStream.range(0, period.length())
                .mapToObj(day -> planning.day(person, day).code().value())
                .collect(joining(" "));
    }

    public static Path file(String name) {
        return Path.of("src/test/resources/units", name + ".json");
    }

    public static Unit fixture(String name) {
        return Units.FILES.read(file(name));
    }

    /** The findings on the cycles, but for the hours: few of these small units come near a contract. */
    public static List<Finding> findings(Unit unit) {
        return Lists.without(
                CycleCheck.of(unit).findings(),
                finding -> finding.breach().what().endsWith("Contract"));
    }

    /** What the manager reads of them. */
    public static List<String> said(Unit unit) {
        return said(unit, findings(unit));
    }

    /** What the manager reads of a period. */
    public static List<String> said(Unit unit, String first, String last) {
        return said(unit, PlanningCheck.of(unit, days(first, last)).findings());
    }

    public static List<String> said(Unit unit, List<Finding> findings) {
        return findings.stream()
                .map(finding -> FindingWords.of(ENGLISH, unit, finding))
                .map(said -> Durations.plain(said.where() + ": " + said.what()))
                .toList();
    }

    public static Search search() {
        return new Search(Duration.ofSeconds(60), 1);
    }

    public static Unit away(Unit unit, Absence absence) {
        return new Leave(absence, Leave.Status.GRANTED).addedTo(unit);
    }

    /** Cut short, or with a few bytes changed, or with a stretch removed or repeated. */
    public static byte[] mangled(byte[] whole, Random random) {
        byte[] bytes = whole.clone();
        int at = random.nextInt(whole.length);
        int way = random.nextInt(4);
        if (way == 0) {
            return Arrays.copyOf(bytes, at);
        }
        if (way == 1) {
            int from = Math.max(0, Math.min(whole.length, at + random.nextInt(41) - 20));
            return ByteBuffer.allocate(at + whole.length - from)
                    .put(whole, 0, at)
                    .put(whole, from, whole.length - from)
                    .array();
        }
        for (int change = 0; change <= random.nextInt(6); change++) {
            bytes[random.nextInt(bytes.length)] =
                    way == 2 ? (byte) random.nextInt(256) : whole[random.nextInt(whole.length)];
        }
        return bytes;
    }

    /** The unit without the data of any optional feature that this build lacks. */
    public static Unit asBuilt(Unit unit) {
        Set<String> built = FEATURES.all().stream()
                .flatMap(feature -> feature.format().stream())
                .map(FeatureJson::feature)
                .collect(Collectors.toSet());
        return unit.edit()
                .featureData(unit.featureData().values().stream()
                        .filter(data -> built.contains(data.feature()))
                        .collect(Collectors.toMap(FeatureData::feature, data -> data)))
                .build();
    }
}
