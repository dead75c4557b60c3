package org.roulement;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    /** Each knows only those before it. */
    private static final List<String> ROOMS = List.of(
            "core",
            "engine",
            "io",
            "shell",
            "payroll",
            "cycles",
            "planning",
            "leave",
            "requests",
            "units",
            "today",
            "setup",
            "importing",
            "staffing",
            "tasks",
            "training",
            "demo",
            "benchmark");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.roulement");

    private static String room(String name) {
        return "org.roulement." + name + "..";
    }

    @Test
    void eachRoomKnowsOnlyThoseBeforeIt() {
        for (int i = 0; i < ROOMS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(room(ROOMS.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(ROOMS.stream()
                            .skip(i + 1)
                            .map(ArchitectureTest::room)
                            .toArray(String[]::new))
                    .allowEmptyShould(true)
                    .check(CLASSES);
        }
    }

    /** The public task instances are the one exception. */
    @ParameterizedTest
    @CsvSource({"staffing, staffing", "training, training", "tasks, benchmark"})
    void onlyMainKnowsAnOptionalFeature(String feature, String except) {
        noClasses()
                .that()
                .resideOutsideOfPackages(room(feature), room(except), "org.roulement")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(room(feature))
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "javafx.., ..ui..",
        "com.google.ortools.., ..engine.sat",
        "java.sql.., ..io.store",
        "org.apache.pdfbox.., ..io.pages"
    })
    void eachLibraryStaysInItsPackages(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void whatAUnitHoldsNeedsOnlyTheJdk() {
        String[] data = Stream.of("base", "team", "work", "entry", "rules.data", "unit", "day")
                .map(name -> room("core." + name))
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAnyPackage(data)
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(Stream.concat(
                                Stream.of(data), Stream.of("java..", "org.jspecify..", "io.soabase.recordbuilder.."))
                        .toArray(String[]::new))
                .check(CLASSES);
    }
}
