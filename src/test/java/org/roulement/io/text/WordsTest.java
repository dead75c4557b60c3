package org.roulement.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.accounts.Band;
import org.roulement.core.accounts.Heading;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Contact;
import org.roulement.core.entry.Correction;
import org.roulement.core.entry.OutsideHelp;
import org.roulement.core.entry.Recount;
import org.roulement.core.entry.Refusal;
import org.roulement.core.rules.LawPack;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.check.Quality;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Priority;
import org.roulement.core.rules.data.Term;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Worth;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.CycleGoal;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.cycles.Template;
import org.roulement.cycles.search.Objective;
import org.roulement.cycles.search.Taste;
import org.roulement.demo.Examples;
import org.roulement.importing.Kind;
import org.roulement.io.pages.Document;
import org.roulement.leave.Leave;
import org.roulement.payroll.StillOpen;
import org.roulement.planning.advice.Reason;
import org.roulement.planning.advice.Replacements;
import org.roulement.planning.paper.Exports;
import org.roulement.planning.search.Leaning;
import org.roulement.setup.overlap.Overlap;
import org.roulement.setup.team.Takers;
import org.roulement.setup.team.TeamField;
import org.roulement.shell.ui.kit.WindowParts;
import org.roulement.staffing.Allowance;
import org.roulement.staffing.ShiftOption;
import org.roulement.staffing.ui.Step;
import org.roulement.tasks.TaskTerm;
import org.roulement.tasks.check.Fault;

class WordsTest {
    private static final Words FRENCH = Words.of("fr");
    /** Families whose keys are put together from a name, or are looked up by the command line's library. */
    private static final List<String> COMPOSED = List.of(
            "holiday.", "usage.", "roulement.", "demo.", "code.", "choice.", "reach.", "mode.", "totals.", "part.");

    private static String source() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            StringBuilder all = new StringBuilder();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(Files.readString(file));
            }
            return all.toString();
        }
    }

    private static Stream<String> matches(String text, String regex) {
        return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1));
    }

    private static Stream<String> each(String family, Enum<?>[] values) {
        return Arrays.stream(values).map(value -> family + "." + value);
    }

    /** By name, so that these tests still compile without an optional feature. */
    private static Enum<?>[] constants(String type) {
        try {
            return (Enum<?>[]) Class.forName("org.roulement." + type).getEnumConstants();
        } catch (ClassNotFoundException absent) {
            return new Enum<?>[0];
        }
    }

    private static Set<String> keysUsed() throws IOException {
        String source = source();
        Set<String> families = FRENCH.keys().stream()
                .map(key -> key.substring(0, key.indexOf('.')))
                .collect(Collectors.toSet());
        Set<String> literals = matches(source, "\"([\\w.-]+)\"").collect(Collectors.toSet());
        return Stream.of(
                        literals.stream()
                                .filter(text -> text.matches("[a-z]+(\\.[\\w-]+)+")
                                        && families.contains(text.substring(0, text.indexOf('.')))
                                        && !text.endsWith(".properties")),
                        matches(source, "Breach\\.of\\(\\s*([^,]*),")
                                .flatMap(names -> matches(names, "\"(\\w+)\""))
                                .map(what -> "finding." + what),
                        literals.stream().map(what -> "finding." + what).filter(FRENCH.keys()::contains),
                        Stream.concat(
                                        literals.stream(),
                                        FRENCH.keys().stream()
                                                .filter(key -> key.startsWith("finding."))
                                                .map(key -> key.substring("finding.".length())))
                                .flatMap(what -> Stream.of("alike." + what, what + ".kind"))
                                .filter(FRENCH.keys()::contains),
                        Catalogue.all().stream().map(kind -> "rule." + kind.name()),
                        LawPack.NAMES.stream().map(pack -> "pack." + pack),
                        LawPack.NAMES.stream()
                                .flatMap(pack -> LawPack.named(pack).articles().stream())
                                .map(article -> "law." + article.id()),
                        Absence.CODES.stream().map(code -> "absence." + code),
                        Catalogue.names().stream().map(kind -> "meaning." + kind),
                        Catalogue.ofUnits().stream()
                                .filter(kind -> kind.forces().size() == 4)
                                .map(kind -> "rule." + kind.name() + ".against"),
                        Catalogue.FAMILIES.stream().map(family -> "family." + family.name()),
                        Examples.NAMES.stream().map(name -> "example." + name),
                        Stream.of("coverShort", "coverExcess", "coverBelowTarget")
                                .map(what -> "finding." + what + ".atTime"),
                        Stream.of("span.CYCLE", "span.MONTH", "span.YEAR"),
                        Template.all().stream().map(template -> "template." + template.id()),
                        Template.all().stream()
                                .flatMap(template -> template.shifts().stream())
                                .map(shift -> "templateShift." + shift.code()),
                        each("taste", Taste.values()),
                        Kind.all(Units.FEATURES).stream()
                                .flatMap(kind -> Stream.of("kind." + kind.name(), "missing." + kind.name())),
                        each("counter", Counter.Kind.values()),
                        each("counterhead", Counter.Kind.values()),
                        Units.FEATURES.documents().stream().map(Document::key),
                        each("format", Exports.Format.values()),
                        each("formatText", Exports.Format.values()),
                        each("planningGoal", PlanningGoal.values()),
                        each("leaning", Leaning.values()),
                        each("status", Leave.Status.values()),
                        each("refusal", Refusal.Cause.values()),
                        each("otherwise", Refusal.Otherwise.values()),
                        each("answer", Contact.Answer.values()),
                        each("origin", OutsideHelp.Origin.values()),
                        each("reason", Reason.Plain.values()),
                        each("obstacle", Replacements.Obstacle.values()),
                        each("cycleGoal", CycleGoal.values()),
                        each("proved", Objective.values()),
                        Stream.of("templateShift.R"),
                        each("severity", Severity.values()),
                        WindowParts.of(Units.FEATURES).places().stream()
                                .map(entry -> entry.place().key()),
                        each("fault", Fault.values()),
                        each("trouble", constants("training.check.Trouble$Kind")),
                        each("troubles", constants("training.check.Trouble$Kind")),
                        each("trainingView", constants("training.ui.TrainingScreen$View")),
                        IntStream.rangeClosed(1, 4).mapToObj(level -> "trainingLevel." + level),
                        each("taskTerm", TaskTerm.values()),
                        each("taskFigure", constants("tasks.check.TaskReport$Figure")),
                        each("taskCount", constants("tasks.check.TaskReport$Figure"))
                                .filter(key -> !key.equals("taskCount.DAYS")),
                        each("taskLeaning", constants("tasks.search.Leaning")),
                        each("taskView", constants("tasks.ui.TasksScreen$View")),
                        Stream.of("acts", "rooms", "projects")
                                .flatMap(list -> Stream.of(list + ".title", list + ".hint")),
                        WindowParts.of(Units.FEATURES).switches().stream()
                                .map(name -> "feature." + name.toUpperCase(Locale.ROOT)),
                        each("step", Step.values()),
                        each("shiftOption", ShiftOption.values()),
                        each("allowance", Allowance.values()),
                        each("teamField", TeamField.values()),
                        each("takers", Takers.values()),
                        Stream.concat(CodeNouns.COMMON.stream(), Term.Codes.WORDS.stream())
                                .map(noun -> "noun." + noun),
                        Stream.of("shifts", "team", "needs")
                                .flatMap(step -> Stream.of("guide." + step + ".title", "guide." + step + ".text")),
                        each("force", Force.values()),
                        each("priority", Priority.values()),
                        each("level", Quality.Level.values()),
                        each("quality", Quality.Aspect.values()),
                        each("scale", Quality.Aspect.values()),
                        each("heading", Heading.values()),
                        each("band", Band.values()),
                        each("bandhead", Band.values()),
                        each("correction", Correction.Kind.values()),
                        each("cause", Recount.Cause.values()),
                        each("open", StillOpen.Kind.values()),
                        each("ready", ReadyKind.values()),
                        Stream.of("abroad.CA", "abroad.MAL", "abroad.RF"),
                        each("account", Account.values()),
                        each("worth", Worth.values()),
                        each("counting", Accounting.Counting.values()),
                        each("overlap", Overlap.Kind.values()))
                .flatMap(keys -> keys)
                .collect(Collectors.toSet());
    }

    @Test
    void everyKeyUsedIsTranslatedAndEveryTranslationUsed() throws IOException {
        Set<String> used = keysUsed();
        assertThat(FRENCH.keys()).isEqualTo(Units.ENGLISH.keys());
        assertThat(used.stream().filter(key -> !FRENCH.keys().contains(key)))
                .as("missing")
                .isEmpty();
        // A build without an optional feature still has its words.
        assumeTrue(Units.asBuilt(Units.fixture("every-key")).featureData().size() == 3);
        assertThat(FRENCH.keys().stream()
                        .filter(key -> !used.contains(key) && COMPOSED.stream().noneMatch(key::startsWith)))
                .as("unused")
                .isEmpty();
    }

    @Test
    void bothLanguagesFillTheSameBlanksAndSpeakOfNoSolver() {
        Object[] markers = {9_001, 9_002, 9_003, 9_004, 9_005, 9_006, 9_007};
        for (String key : FRENCH.keys()) {
            String blank = "(900\\d|\\{\\w+(?=[#}]))";
            assertThat(matches(FRENCH.say(key, markers), blank).collect(Collectors.toSet()))
                    .as(key)
                    .isEqualTo(matches(Units.ENGLISH.say(key, markers), blank).collect(Collectors.toSet()));
            assertThat(FRENCH.say(key, markers) + Units.ENGLISH.say(key, markers))
                    .as(key)
                    .doesNotContainIgnoringCase(
                            "constraint", "contrainte", "feasible", "objective", "solver", "solveur");
        }
    }

    @Test
    void zeroIsSingularInFrenchAndPluralInEnglish() {
        assertThat(FRENCH.say("team.count", 0)).isEqualTo("0 agent");
        assertThat(Units.ENGLISH.say("team.count", 0)).isEqualTo("0 people");
    }

    @Test
    void aUsersTextIsNeverReadAsATemplate() {
        assertThat(Units.ENGLISH.say("command.wrote", "{0} $1 \\")).isEqualTo("Wrote {0} $1 \\");
    }

    @Test
    void datesAreWrittenAsEachLanguageDoes() {
        assertThat(FRENCH.dates().range(Units.days("2027-07-01", "2027-08-02"))).isEqualTo("1er juillet – 2 août 2027");
        assertThat(Units.ENGLISH.dates().range(Units.days("2027-07-01", "2027-07-31")))
                .isEqualTo("July 2027");
    }
}
