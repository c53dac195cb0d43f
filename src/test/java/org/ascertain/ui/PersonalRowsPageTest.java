package org.ascertain.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascertain.support.BrowserTest;
import org.ascertain.support.Client;
import org.ascertain.support.Samples;
import org.ascertain.support.Shared;
import org.ascertain.support.Stored;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Nothing personal in an upload reaches the disk, an export, a link, the log or a message. */
@ExtendWith(OutputCaptureExtension.class)
class PersonalRowsPageTest extends BrowserTest {
    private static final String MARK = "Qxmark";

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private void assertNothingIsLeft(CapturedOutput log) throws IOException {
        assertThat(Stored.text(client().get("/api/v1/library").bytes()).contains(MARK))
                .as("the export")
                .isFalse();
        for (Path stored : files(HOME)) {
            assertThat(Stored.text(Files.readAllBytes(stored)).contains(MARK))
                    .as(stored.toString())
                    .isFalse();
        }
        assertThat(log.getAll()).doesNotContain(MARK);
    }

    @Test
    void throughTheApi(CapturedOutput log) throws IOException {
        int links = 0;
        for (Path file : files(Shared.path("awkward/personal"))) {
            assertThat(client().post("/api/v1/readings", "file", file).body()).doesNotContain(MARK);
            Client.Answer saved = client().post("/api/v1/analyses", "cases", file, "population", 100_000);
            assertThat(saved.status()).as(saved.body()).isIn(201, 413, 422);
            assertThat(saved.body()).doesNotContain(MARK);
            if (saved.status() == 201) {
                String link = client().share("cases", file, "population", 100_000);
                assertThat(client().get(link).body()
                                + client().get(link + "/report.json").body())
                        .doesNotContain(MARK);
                links++;
            }
        }
        assertThat(links).isGreaterThan(5);
        assertNothingIsLeft(log);
    }

    @Test
    void throughThePage(CapturedOutput log) throws IOException {
        for (Path file : files(Shared.path("awkward/personal"))) {
            // A page that is still open would ask for a session of its own, and race the next page for the cookie.
            tab.page.navigate("about:blank");
            tab.page.context().clearCookies();
            tab.open("/")
                    .page
                    .locator(".drop-zone vaadin-upload input[type=file]")
                    .setInputFiles(file);
            tab.expect("main").containsText(file.getFileName().toString());
            assertThat(tab.page.content()).doesNotContain(MARK);
        }
        assertNothingIsLeft(log);
    }

    @Test
    void rowsThatMayBePeopleAreAskedAboutBeforeAnythingIsStored(CapturedOutput log) throws IOException {
        String rows = IntStream.range(0, 40)
                .mapToObj(row -> MARK + row + "," + Samples.MONDAY.plusDays(row / 4) + "," + (20 + row * 7 % 60) + ","
                        + (2 + row % 5) + "\n")
                .collect(Collectors.joining("", "Nimi,date,age,value\n", ""));
        tab.open("/").drop("unsure.csv", rows);
        tab.expect("vaadin-dialog-overlay").containsText("nothing has been stored yet");
        assertThat(client().get("/api/v1/datasets").body()).doesNotContain("unsure.csv");
        tab.inspect("what-rows-are");

        tab.click("Each row is one person or test");
        tab.expect("main").containsText("Kept: counts by date, result, place and group");
        tab.inspect("kept-line");
        assertThat(client().get("/api/v1/datasets").body()).contains("unsure.csv");
        assertNothingIsLeft(log);
    }
}
