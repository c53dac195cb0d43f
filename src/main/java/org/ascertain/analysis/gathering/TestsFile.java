package org.ascertain.analysis.gathering;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.ascertain.estimate.testing.TestTable;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.Question;
import org.ascertain.ingest.linelist.LineLists;
import org.ascertain.ingest.read.Measure;
import org.ascertain.ingest.read.Reading;
import org.ascertain.ingest.read.Sheet;
import org.ascertain.series.DailySeries;
import org.ascertain.series.Prose;
import org.ascertain.series.Repairs;

/** Reads the tests, and their positives if the file has them. */
final class TestsFile implements FileKind {

    @Override
    public List<Reading> take(OpenFile file, Gathered gathered) {
        Sheet sheet = file.sheet();
        Journal journal = file.journal;

        LineLists.requireTests(file.table, journal);
        if (file.role.givesCases() && sheet.sources().confusesCasesWithTests()) {
            throw journal.fail(
                    "no_column",
                    "No column of tests was found: " + Prose.quote(sheet.columnOf(Measure.CASES))
                            + " holds the cases, and cannot be the tests too. Add a file of tests, or use this one for its cases alone.");
        }
        Reading reading = file.read(Measure.TESTS);
        if (!file.role.givesCases() && reading.place() == null) {
            gathered.requireMeantForPlace(journal);
        }
        ReportingAccidents accidents = new ReportingAccidents(Measure.TESTS, reading, journal);
        DailySeries positives = null;
        if (sheet.offers(Measure.POSITIVES)) {
            try {
                boolean areTheCases = file.role.givesCases()
                        && sheet.columnOf(Measure.POSITIVES).equals(sheet.columnOf(Measure.CASES));
                positives = areTheCases
                        ? requireNonNull(gathered.cases)
                        : accidents.positives(sheet.read(Measure.POSITIVES).series());
                positives = gathered.cases == null ? positives : positives.orElse(gathered.cases);
            } catch (Question e) {
                journal.info(
                        "cases_as_positives",
                        "No single column holds its positives, so the cases are subtracted from its tests instead.");
            }
        }
        DailySeries counts =
                Repairs.fillShortGaps(accidents.repaired(), note -> journal.note(note.about(reading.column())));
        SameTests.add(
                new TestTable(file.dataset.name(), counts, positives, file.dataset.weight()), gathered.tests, journal);
        if (reading.history() != null) {
            gathered.testHistories.put(file.dataset.name(), reading.history());
        }
        if (reading.unit() != null) {
            gathered.units.add(reading.unit());
        }
        return List.of(reading);
    }
}
