package org.roulement;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "model",
            "calendar",
            "rules",
            "accounts",
            "validation",
            "solver",
            "store",
            "exchange",
            "text",
            "print",
            "export",
            "benchmark",
            "app",
            "importing",
            "cli",
            "ui");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.roulement");

    private static String layer(String name) {
        return "org.roulement." + name + "..";
    }

    @Test
    void eachLayerKnowsOnlyThoseBeforeIt() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(layer(LAYERS.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.stream()
                            .skip(i + 1)
                            .map(ArchitectureTest::layer)
                            .toArray(String[]::new))
                    .check(CLASSES);
        }
        noClasses()
                .that()
                .resideInAPackage(layer("ui"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(layer("cli"))
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "javafx.., ui",
        "com.google.ortools.., solver.sat",
        "java.sql.., store",
        "org.apache.pdfbox.., print",
        "picocli.., cli"
    })
    void eachLibraryStaysInItsLayer(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(layer(home))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void theModelNeedsOnlyTheJdk() {
        noClasses()
                .that()
                .resideInAPackage(layer("model"))
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("java..", "org.jspecify..", layer("model"))
                .check(CLASSES);
    }
}
