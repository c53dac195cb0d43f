package org.ascertain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVRecord;
import org.ascertain.ingest.Limits;
import org.ascertain.support.Client;
import org.ascertain.support.Jar;
import org.ascertain.support.Samples;
import org.ascertain.support.Shared;
import org.ascertain.support.Tab;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar as users run it, under a small heap, a Turkish locale and a far time zone. */
class JarIT {
    @TempDir
    static Path folder;

    private static Jar jar;
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        jar = new Jar(
                folder, "-Xmx512m", "-Duser.language=tr", "-Duser.country=TR", "-Duser.timezone=Pacific/Kiritimati");
        client = jar.client();
    }

    @AfterAll
    static void stop() {
        jar.close();
    }

    @Test
    void runsFromAnyFolderWithItsExamples() {
        assertThat(client.get("/actuator/health").status()).isEqualTo(200);
        try (Tab tab = new Tab(client.base())) {
            tab.open("/").click("Testland");
            tab.expect("#summary h1").containsText("4.24 million infections");
            assertThat(tab.drawn("cumulative", "Serology", "2022-04-18")).isBetween(0.6, 0.8);
            assertThat(new String(tab.download(tab.page.getByText("Download CSV")), UTF_8))
                    .contains(",reported,reported");
        }
    }

    @Test
    void readsTenTimesTheFileOfOurWorldInData() throws IOException {
        Path large = folder.resolve("large.csv");
        try (ZipFile zip = new ZipFile(Shared.path("data/agencies/owid-2021-04/owid-covid-data.zip")
                        .toFile());
                Writer out = Files.newBufferedWriter(large)) {
            List<String> lines = new String(
                            zip.getInputStream(zip.entries().nextElement()).readAllBytes(), UTF_8)
                    .lines()
                    .toList();
            out.write(lines.get(0) + "\n");
            for (int copy = 0; copy < 10; copy++) {
                for (String line : lines.subList(1, lines.size())) {
                    out.write(line.replaceFirst("(?=,\\d{4}-)", " " + copy) + "\n");
                }
            }
        }
        assertThat(Files.size(large)).isGreaterThan(215_000_000);
        List<CSVRecord> days = client.csv()
                .post(
                        "/api/v1/corrections",
                        "cases",
                        large,
                        "place",
                        "Hungary 7",
                        "from",
                        "2020-12-01",
                        "to",
                        "2020-12-31")
                .csv();
        assertThat(Samples.number(days.get(30), "reported_cumulative")).isEqualTo(105_392);
    }

    @Test
    void refusesWhatIsPastTheSizeLimitAndLeavesNoFileBehind() throws IOException {
        byte[] megabyte = "2021-01-04,5\n".repeat(81_000).getBytes(UTF_8);
        for (String entry : List.of("data.csv", "xl/workbook.xml")) {
            ByteArrayOutputStream bomb = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
                zip.setLevel(1);
                zip.putNextEntry(new ZipEntry(entry));
                for (int i = 0; i < 301; i++) {
                    zip.write(megabyte);
                }
            }
            assertThat(client.post("/api/v1/readings", "file", new Client.Part("bomb", bomb.toByteArray()))
                            .problem(413))
                    .contains("300 MB");
        }
        Path huge = folder.resolve("huge.csv");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(Limits.BYTES + 1);
        }
        assertThat(client.post("/api/v1/readings", "file", huge).problem(413)).contains("300 MB");
        try (Stream<Path> left = Files.walk(folder.resolve("tmp"))) {
            assertThat(left.filter(Files::isRegularFile)).isEmpty();
        }
    }
}
