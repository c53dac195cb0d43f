package org.ascertain.ingest.read;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.Header;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.table.Column;
import org.ascertain.series.DailySeries;
import org.ascertain.series.Words;

/** Reads shares, such as a positivity or a variant's part of the cases, as fractions. */
public final class Shares {
    /** The choice of the column that holds a variant's share. */
    public static final String COLUMN = "shareColumn";

    private static final Map<String, String> SCALES =
            Decision.labelled("percent", "Percentages (0 to 100)", "fraction", "Fractions (0 to 1)");

    private Shares() {}

    /** A variant's share of the cases for each day: given as such, or as its count beside the number sequenced. */
    public static Reading variant(Sheet sheet) {
        Journal journal = sheet.journal();
        List<Source> all = sheet.sources().all().stream()
                .filter(source -> !source.column().isEmpty())
                .toList();
        if (all.isEmpty()) {
            throw journal.fail("No column with a variant's share was found. Add one named 'variant_percent'.");
        }
        Optional<Source> sequenced = all.stream()
                .filter(source -> source.header().has(Word.SEQUENCED) && !isShare(source))
                .findFirst();
        List<Source> likely = Stream.<Predicate<Source>>of(
                        source -> isShare(source) && source.header().has(Word.VARIANT),
                        Shares::isShare,
                        source -> source.header().has(Word.VARIANT)
                                && !source.header().has(Word.SEQUENCED),
                        source -> true)
                .map(test -> all.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow();
        List<String> names = all.stream().map(Source::name).toList();
        Source source = all.get(names.indexOf(journal.decide(
                COLUMN,
                "Variant share",
                Decision.named(names),
                likely.size() == 1 ? likely.get(0).name() : null,
                "Several columns could hold the variant's share.")));
        DailySeries share;
        if (!isShare(source) && sequenced.isPresent()) {
            journal.info("The share was worked out as " + source.name() + " divided by "
                    + sequenced.get().name() + ".");
            share = counts(sheet, source).with(counts(sheet, sequenced.get()), (variant, typed) -> variant / typed);
            requireShares(source, share, journal);
        } else {
            share = read(sheet, source, journal);
        }
        return new Reading(share, source.name(), sheet.place(), null);
    }

    static DailySeries read(Sheet sheet, Source source, Journal journal) {
        DailySeries values = rates(sheet, source, journal);
        double scale = scale(
                source.column(), source.header(), values.knownValues().max().orElse(0), journal);
        DailySeries shares = values.map(value -> value / scale);
        requireShares(source, shares, journal);
        return shares;
    }

    static DailySeries rates(Sheet sheet, Source source, Journal journal) {
        return held(sheet, Splits.read(sheet, source, Splits.Kind.RATE, journal), source);
    }

    /** 100 for a column of percentages, 1 for fractions. */
    static double scale(Column column, Header header, double largest, Journal journal) {
        boolean percent = header.has(Word.PERCENT) || largest > 1 || column.share(cell -> cell.endsWith("%")) > 0;
        if (!percent && !header.has(Word.FRACTION) && journal.chosen(Choices.SCALE) == null) {
            journal.warn(
                    column.name()
                            + " has no value above 1, and was read as fractions: 0.5 means 50%. If these are percentages, say so (scale: percent).");
        }
        return journal.decide(Choices.SCALE, "Shares are", SCALES, percent ? "percent" : "fraction")
                        .equals("percent")
                ? 100
                : 1;
    }

    static boolean isShare(Source source) {
        return source.header().has(Word.PERCENT, Word.FRACTION, Word.RATE);
    }

    private static DailySeries counts(Sheet sheet, Source source) {
        return held(sheet, Splits.read(sheet, source, Splits.Kind.COUNT, sheet.journal()), source);
    }

    private static DailySeries held(Sheet sheet, Points points, Source source) {
        if (points.knownValues().findAny().isEmpty()) {
            throw sheet.journal().fail("Column " + source.name() + " has no values. Choose another column or place.");
        }
        return Periods.daily(Periods.of(sheet.axis(), points, false, sheet.journal()), true);
    }

    private static void requireShares(Source source, DailySeries shares, Journal journal) {
        List<LocalDate> bad = shares.daysWhere(day -> shares.value(day) < 0 || shares.value(day) > 1 + 1e-9);
        if (!bad.isEmpty() || shares.knownRange().isEmpty()) {
            throw journal.fail("Column " + source.name() + " is not a share from 0 to 100%"
                    + (bad.isEmpty() ? "" : " on " + Words.days(bad)) + ". Correct it, or choose another column.");
        }
    }
}
