package org.ascertain.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Assumptions;

/** Real data and reference values, which lie beside the checkout in ../shared and are not part of the project. */
public final class Shared {
    private static final Path ROOT = Path.of("..", "shared");

    private Shared() {}

    /** Skips the test where the folder is absent, or fails it with CI=true. */
    public static Path path(String name) {
        String reason = "The real data in ../shared are absent";
        if ("true".equals(System.getenv("CI"))) {
            assertThat(ROOT).as(reason).isDirectory();
        }
        if (!Files.isDirectory(ROOT)) {
            System.err.println("Skipped: " + reason + " (" + name + ")");
        }
        Assumptions.assumeTrue(Files.isDirectory(ROOT), reason);
        return ROOT.resolve(name).toAbsolutePath().normalize();
    }

    public static Path danish(String name) {
        return path("data/denmark-hungary/" + name);
    }

    public static List<CSVRecord> csv(String name) {
        return Samples.csv(Samples.text(path(name)));
    }
}
