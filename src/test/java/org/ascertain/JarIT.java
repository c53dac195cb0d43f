package org.ascertain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.Socket;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.ascertain.ingest.Limits;
import org.ascertain.support.Client;
import org.ascertain.support.Jar;
import org.ascertain.support.Samples;
import org.ascertain.support.Shared;
import org.ascertain.support.Tab;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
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
            tab.expect("#summary h1").containsText("4.2 million infections");
            assertThat(tab.drawn("cumulative", "Serology", "2022-04-18")).isBetween(0.6, 0.8);
            assertThat(tab.downloadCsv()).contains(",reported,reported");
        }
    }

    @Test
    void readsTenTimesTheFileOfOurWorldInData() throws IOException {
        Path large = Shared.owid(folder.resolve("large.csv"), 10);
        assertThat(Files.size(large)).isGreaterThan(215_000_000);
        String link = client.share("cases", large, "place", "Hungary 7", "from", "2020-12-01", "to", "2020-12-31");
        assertThat(Samples.number(client.get(link + "/data.csv").csv().get(30), "reported_cumulative"))
                .isEqualTo(105_392);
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
        Awaitility.await().until(() -> temporaryFiles() == 0);
    }

    @Test
    void refusesAnEndlessLineAndADateInTheYear9999() throws IOException {
        assertThat(client.post(
                                "/api/v1/readings",
                                "file",
                                new Client.Part(
                                        "line.gz",
                                        Samples.gzip("7,".repeat(40_000_000).getBytes(UTF_8))))
                        .problem(413))
                .contains("1,000,000 characters");
        assertThat(client.post("/api/v1/readings", "file", Client.Part.of("DATE,CASES\n2021-01-04,5\n9999-12-31,6\n"))
                        .problem(413))
                .contains("50 years");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anUploadHasNoNameOnDiskAndIsFreedWhenDropped() throws IOException {
        Set<String> before = unlinkedFiles();
        try (Socket upload = client.beginUpload("/api/v1/readings", "file")) {
            Awaitility.await().until(() -> !before.containsAll(unlinkedFiles()) && upload.isConnected());
            assertThat(temporaryFiles()).isZero();
        }
        Awaitility.await().until(() -> before.containsAll(unlinkedFiles()));
    }

    private static Set<String> unlinkedFiles() throws IOException {
        Set<String> files = new HashSet<>();
        for (File open : new File("/proc/" + jar.process().pid() + "/fd").listFiles()) {
            try {
                files.add(Files.readSymbolicLink(open.toPath()).toString());
            } catch (NoSuchFileException e) {
                // It was closed meanwhile.
            }
        }
        files.removeIf(name -> !name.endsWith(".tmp (deleted)"));
        return files;
    }

    @Test
    void describesItsApi() {
        assertThat(client.get(client.get("/api/docs").header("Location")).body())
                .contains("swagger-ui");
    }

    private static long temporaryFiles() {
        // Files may vanish while they are counted, which Files.walk does not bear.
        return count(folder.resolve("tmp").toFile());
    }

    private static long count(File file) {
        File[] inside = file.listFiles();
        return inside == null
                ? (file.isFile() ? 1 : 0)
                : Stream.of(inside).mapToLong(JarIT::count).sum();
    }

    @Test
    void carriesItsOwnLicenceAndThoseOfItsLibraries() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of("target/ascertain.jar"))) {
            assertThat(Files.readString(jar.getPath("META-INF/ascertain/LICENSE")))
                    .isEqualTo(Files.readString(Path.of("LICENSE")));
            assertThat(Files.readString(jar.getPath("META-INF/ascertain/THIRD-PARTY.txt")))
                    .containsPattern("MPL 2.0.*H2 Database")
                    .contains("com.vaadin", "org.apache.poi")
                    .doesNotContain("Unknown license", "playwright");
        }
    }

    @Test
    void readsAnOldWorkbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            var row = book.createSheet().createRow(0);
            row.createCell(0).setCellValue("2021-01-04");
            row.createCell(1).setCellValue(5);
            book.write(bytes);
        }
        assertThat(client.csv()
                        .post("/api/v1/readings", "file", new Client.Part("old", bytes.toByteArray()))
                        .body())
                .contains("2021-01-04,5,");
    }
}
