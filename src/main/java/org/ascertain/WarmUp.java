package org.ascertain;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Dataset;
import org.ascertain.analysis.GridCache;
import org.ascertain.analysis.Imported;
import org.ascertain.analysis.Importer;
import org.ascertain.estimate.Progress;
import org.ascertain.ingest.Admission;
import org.ascertain.ingest.linelist.IncomingFiles;
import org.ascertain.ingest.table.DataFile;
import org.ascertain.report.Page;
import org.ascertain.report.Result;
import org.ascertain.report.Results;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Reads and corrects a generated file in the background after the start, so that the JVM has compiled that code before
 * the first upload and the first move of a slider.
 */
@Component
@ConditionalOnProperty("ascertain.warm-up")
class WarmUp {
    private static final int READINGS = 4;
    private static final int CORRECTIONS = 200;
    private static final List<String> PLACES = List.of(
            "Norway",
            "Chile",
            "Côte d’Ivoire",
            "Japan",
            "New Zealand",
            "Peru",
            "Ghana",
            "Nepal",
            "Poland",
            "Qatar",
            "Fiji",
            "Cuba",
            "Oman",
            "Togo",
            "Malta",
            "Mali");
    private static final int DAYS = 1000;
    private static final int OTHER_COLUMNS = 25;

    /** The first page needs both processors of a small machine for this long. */
    private static final Duration DELAY = Duration.ofSeconds(3);

    private final Importer importer;
    private final Results results;

    WarmUp(Importer importer, Results results) {
        this.results = results;
        this.importer = importer;
    }

    @EventListener(ApplicationReadyEvent.class)
    void begin() {
        Thread thread = new Thread(this::run, "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        try {
            awaitLull();
            byte[] sample = sample();
            for (int round = 1; round <= READINGS; round++) {
                if (Admission.HEAP.idle().isZero()) {
                    awaitLull();
                }
                exercise(sample, round == READINGS ? CORRECTIONS : 1);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | RuntimeException e) {
            LoggerFactory.getLogger(WarmUp.class).warn("The warm-up failed, so the first upload will be slower.", e);
        }
    }

    /** A user's upload would share the processors and the compiler with the warm-up, and take twice as long. */
    private static void awaitLull() throws InterruptedException {
        do {
            Thread.sleep(DELAY.toMillis());
        } while (Admission.HEAP.idle().compareTo(DELAY.dividedBy(2)) < 0);
    }

    /** Reads the sample once, corrects it so many times, and returns the last result. */
    Result exercise(byte[] sample, int corrections) throws IOException {
        DataFile file = IncomingFiles.read("warm-up.csv", new ByteArrayInputStream(sample));
        try {
            Analysis analysis =
                    Analysis.EMPTY.withPageDefaults().adding(Dataset.of(file)).at(PLACES.get(0));
            Imported imported = importer.read(analysis);
            return Stream.generate(() ->
                            results.of(Page.CORRECT, analysis, unused -> imported, new GridCache(0), Progress.NONE))
                    .limit(corrections)
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
        } finally {
            file.discard();
        }
    }

    /** A table of many places and columns, with the kinds of cell that real files have: blank, decimal, quoted and accented. */
    static byte[] sample() {
        StringBuilder text = new StringBuilder("location,date,total_cases,new_cases,new_tests,population,remark");
        for (int column = 0; column < OTHER_COLUMNS; column++) {
            text.append(",index_").append(column);
        }
        for (int place = 0; place < PLACES.size(); place++) {
            int total = 0;
            for (int day = 0; day < DAYS; day++) {
                int cases = (int) (60 + 40 * Math.sin(day / 40.0 + place)) + day % 7;
                total += cases;
                text.append("\n" + PLACES.get(place) + ","
                        + LocalDate.of(2020, 3, 2).plusDays(day) + "," + total + ".0,"
                        + cases + ".0," + (900 + day % 91) + ",5000000,"
                        + (place % 9 == 0 ? "\"révisé\"" : "tests performed"));
                for (int column = 0; column < OTHER_COLUMNS; column++) {
                    text.append(',').append((column + place) % 3 == 0 ? "" : day + "." + column);
                }
            }
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
