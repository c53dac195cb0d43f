package org.ascertain.analysis.gathering;

import java.util.List;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.read.Proportions;
import org.ascertain.ingest.read.Reading;
import org.ascertain.ingest.read.Sheet;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.Prose;
import org.ascertain.series.Repairs;

/**
 * Reads one variant's share of the cases. A share that starts near 0 is extended backwards as 0, and one that ends near
 * 100% is extended forwards at its last value.
 */
final class VariantFile implements FileKind {
    private static final double ENDS_HELD_WITHIN = 0.01;

    @Override
    public List<Reading> take(OpenFile file, Gathered gathered) {
        Sheet sheet = file.sheet();
        Journal journal = file.journal;

        if (gathered.variantShare != null) {
            throw journal.fail(
                    "use_taken", "Another file already gives a variant share. Only one variant is shown at a time.");
        }
        Reading reading = Proportions.variant(sheet);
        DailySeries share = Repairs.fillShortGaps(reading.series(), journal::note);
        DateRange known = share.knownRange().orElseThrow();
        double before = share.value(known.from()) <= ENDS_HELD_WITHIN ? 0 : Double.NaN;
        double after = share.value(known.to()) >= 1 - ENDS_HELD_WITHIN ? share.value(known.to()) : Double.NaN;
        DateRange all = gathered.cases == null ? known : gathered.cases.range();
        gathered.variantShare = share.orElse(DailySeries.compute(
                all,
                day -> all.day(day).isBefore(known.from())
                        ? before
                        : all.day(day).isAfter(known.to()) ? after : Double.NaN));
        journal.info(
                "variant_share_extended",
                "The share is given for " + known + ". Before that, it is "
                        + (Double.isNaN(before) ? "unknown" : "taken to be 0") + "; afterwards, it is "
                        + (Double.isNaN(after) ? "unknown." : "held at " + Prose.percent(after) + "."));
        return List.of(reading);
    }
}
