package org.ascertain.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ascertain.support.Client;
import org.ascertain.support.Jar;
import org.ascertain.support.Shared;

/** Times uploads of the 22 MB file to the packaged app: plain, as R writes it, and the first after a start. */
final class Uploads {
    private static final int STARTS = 3;

    private Uploads() {}

    static void print(Path folder) throws IOException, InterruptedException {
        Path plain = Shared.owid(Path.of("target/owid.csv"), 1);
        UnaryOperator<String> accent = name -> name.replace('a', 'á').replace('o', 'ő');
        Path quoted = quote(plain, "owid-quoted.csv", name -> name);
        Path accented = quote(plain, "owid-accented.csv", accent);
        try (Jar jar = start(folder)) {
            for (Path file : List.of(plain, quoted, accented)) {
                String place = file.equals(accented) ? accent.apply("Hungary") : "Hungary";
                Client client = jar.client();
                Timings.print(
                        file.getFileName() + " by HTTP", Timings.repeat(10, 15, () -> upload(client, file, place)));
                Benchmarks.timePeer(file.toString());
            }
        }
    }

    /** Times five uploads at once after each of a few starts, then ten times the file, and then pandas. */
    static void printFirst(Path folder) throws IOException, InterruptedException {
        Path plain = Shared.owid(Path.of("target/owid.csv"), 1);
        Path large = Shared.owid(Path.of("target/owid-large.csv"), 10);
        for (int run = 0; run < STARTS; run++) {
            try (Jar jar = start(folder)) {
                Client client = jar.client();
                double[] first = Timings.repeat(0, 5, () -> upload(client, plain, "Hungary"));
                double[] tenfold = Timings.repeat(0, 3, () -> upload(client, large, "Hungary"));
                System.out.println(
                        "The first five uploads: " + rounded(first) + "; ten times the file: " + rounded(tenfold));
            }
            Benchmarks.timePeer(plain.toString());
        }
    }

    private static String rounded(double[] milliseconds) {
        return Arrays.stream(milliseconds).mapToObj(Math::round).toList() + " ms";
    }

    private static Jar start(Path folder) throws IOException {
        return new Jar(Files.createTempDirectory(folder, "uploads"), "-Xmx512m", Timings.WARM_UP);
    }

    private static void upload(Client client, Path file, String place) {
        assertThat(client.csv()
                        .post("/api/v1/readings", "file", file, "place", place)
                        .csv())
                .isNotEmpty();
    }

    /** Writes a copy as R's write.csv does, with text in quotes and NA for a missing number. */
    private static Path quote(Path plain, String name, UnaryOperator<String> rename) throws IOException {
        Path copy = plain.resolveSibling(name);
        try (CSVParser rows = CSVFormat.DEFAULT.parse(Files.newBufferedReader(plain));
                Writer out = Files.newBufferedWriter(copy)) {
            for (CSVRecord row : rows) {
                List<String> cells = new ArrayList<>(row.toList());
                if (row.getRecordNumber() > 1) {
                    cells.set(2, rename.apply(cells.get(2)));
                }
                cells.replaceAll(cell -> cell.isEmpty() ? "NA" : cell.matches("-?[\\d.]+") ? cell : '"' + cell + '"');
                out.write(String.join(",", cells) + "\n");
            }
        }
        return copy;
    }
}
