package org.ascertain.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Dataset;
import org.ascertain.analysis.FileReport;
import org.ascertain.analysis.Importer;
import org.ascertain.analysis.Role;
import org.ascertain.ingest.table.DataFile;
import org.ascertain.support.Dialects;
import org.ascertain.support.Samples;

/** Damages files at random for three minutes. Each must give a reading or a refusal written for the user. */
public final class Fuzz {
    private static final String[] TOKENS = {
        "\"",
        ",",
        ";",
        "\t",
        "\n",
        "\r",
        "",
        " ",
        "-",
        ".",
        "0",
        "NA",
        "<5",
        "%",
        "1e9",
        "99999999999999999999",
        "Total",
        "2020-W53",
        "31/12/99",
        "0000-00-00",
        " to ",
        "week",
        "year",
        "population",
        "tests",
        "positivity",
        "estimate",
        "variant",
        "age",
        "cumulative",
        "\0",
        "é"
    };

    private Fuzz() {}

    public static void main(String[] args) {
        Instant end = Instant.now().plusSeconds(180);
        long read = 0;
        long seed = 0;
        while (Instant.now().isBefore(end)) {
            read += once(seed++) ? 1 : 0;
        }
        System.out.printf(Locale.ROOT, "%,d damaged files: %,d read, the others refused with a cause%n", seed, read);
    }

    /** Returns whether the file was read; throws if it was neither read nor refused. */
    public static boolean once(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        try {
            DataFile file = Samples.file(damaged(random));
            Analysis analysis = Analysis.EMPTY
                    .adding(Dataset.of(file)
                            .as(Dialects.pick(
                                    random,
                                    null,
                                    null,
                                    Role.CASES,
                                    Role.CASES,
                                    Role.TESTS,
                                    Role.SEROLOGY,
                                    Role.VARIANT_SHARE)))
                    .at(Dialects.pick(random, null, "Nørre"));
            FileReport report = new Importer().read(analysis).files().get(0);
            if (report.problem() != null && !report.problem().getMessage().startsWith("sample: ")) {
                throw report.problem();
            }
            return report.problem() == null;
        } catch (IOException | RuntimeException e) {
            throw new AssertionError("Seed " + seed, e);
        }
    }

    private static byte[] damaged(Random random) throws IOException {
        String template = Dialects.pick(random, "", "", "", "serology", "cases-and-tests", "variant-share");
        StringBuilder text = new StringBuilder(
                template.isEmpty()
                        ? Dialects.write(random).text()
                        : Samples.text(Path.of("data/templates", template + ".csv")));
        text.setLength(random.nextBoolean() ? text.length() : random.nextInt(Math.min(200, text.length())));
        for (int edits = random.nextInt(6); edits > 0; edits--) {
            int at = random.nextInt(Math.min(text.length(), Dialects.pick(random, 40, 5000)) + 1);
            text.replace(at, at + random.nextInt(8), Dialects.pick(random, TOKENS));
        }
        byte[] bytes = text.toString().getBytes(UTF_8);
        bytes = switch (random.nextInt(10)) {
            case 0 -> Samples.gzip(bytes);
            case 1 -> Samples.zip("a.csv", bytes, "b.csv", "x");
            case 2 -> workbook(text.toString());
            default -> bytes;
        };
        if (bytes.length > 0 && random.nextInt(4) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }

    private static byte[] workbook(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "fuzz", "1.0")) {
            var sheet = book.newWorksheet("Data");
            List<String> lines = text.lines().toList();
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = lines.get(row).split("[,;|\t]");
                for (int column = 0; column < cells.length; column++) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
        return bytes.toByteArray();
    }
}
