package org.ascertain;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import java.util.Map;
import org.ascertain.ingest.Decision;
import org.junit.jupiter.api.Test;

/** Holds the table of packages in docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.ascertain");
    private static final Map<String, String> MAY_IMPORT = Decision.labelled(
            "series",
            "",
            "model",
            "",
            "chartjs",
            "",
            "estimate",
            "series model",
            "ingest",
            "series",
            "analysis",
            "series model estimate ingest",
            "report",
            "series model estimate ingest analysis chartjs",
            "access",
            "",
            "library",
            "series model estimate ingest analysis report",
            "api",
            "series model estimate ingest analysis report library access",
            "ui",
            "series model estimate ingest analysis report library access chartjs");

    @Test
    void packagesImportOnlyWhatTheTableAllows() {
        assertThat(CLASSES.getPackage("org.ascertain").getSubpackages())
                .extracting(pack -> pack.getRelativeName())
                .containsExactlyInAnyOrderElementsOf(MAY_IMPORT.keySet());
        MAY_IMPORT.forEach((name, allowed) -> {
            String[] forbidden = MAY_IMPORT.keySet().stream()
                    .filter(other ->
                            !other.equals(name) && !List.of(allowed.split(" ")).contains(other))
                    .map(ArchitectureTest::tree)
                    .toArray(String[]::new);
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAPackage(tree(name))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(forbidden)
                    .check(CLASSES);
        });
    }

    @Test
    void theCoreIsPlainJava() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(tree("series"), tree("model"), tree("estimate"), tree("ingest"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "com.vaadin..", "jakarta..")
                .check(CLASSES);
    }

    private static String tree(String name) {
        return "org.ascertain." + name + "..";
    }
}
