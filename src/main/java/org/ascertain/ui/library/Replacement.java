package org.ascertain.ui.library;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ascertain.analysis.Dataset;
import org.ascertain.ingest.FileException;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.Question;
import org.ascertain.ingest.read.Content;
import org.ascertain.ingest.read.Sheet;
import org.ascertain.ingest.table.Column;
import org.ascertain.ingest.table.DataFile;
import org.ascertain.ingest.table.Table;
import org.ascertain.series.Words;

/** Checks that a file can take a data set's place, since the old bytes are then gone for good. */
final class Replacement {
    private static final String ADVICE =
            ", so nothing was replaced. Check that it is the right file, or add it as a data set of its own.";

    private Replacement() {}

    /** Refuses a file that is no table, or lacks a chosen column or something that the old one held. */
    static void require(Dataset old, DataFile file) {
        Journal journal = new Journal(file.name(), old.choices());
        Table after;
        try {
            after = Sheet.table(file, journal);
        } catch (Question e) {
            // Its analyses choose among its members, and will ask if they must.
            return;
        }
        Table before;
        try {
            before = Sheet.table(old.file(), journal.scratch());
        } catch (FileException e) {
            // Nothing was read from the old file as it stands, so there is nothing to compare.
            return;
        }
        List<String> columns = old.choices().values().values().stream()
                .filter(chosen -> has(before, chosen) && !has(after, chosen))
                .toList();
        if (!columns.isEmpty()) {
            throw journal.fail("The new file lacks the chosen column " + Words.list(columns) + ADVICE);
        }
        Set<Content> lost = EnumSet.noneOf(Content.class);
        lost.addAll(Content.of(before));
        if (lost.size() > 1) {
            // Deaths beside other counts only serve a cross-check.
            lost.remove(Content.DEATHS);
        }
        lost.removeAll(couldServeAs(Content.of(after)));
        if (!lost.isEmpty()) {
            throw journal.fail("The new file does not seem to hold the old one's "
                    + Words.list(lost.stream()
                            .map(content ->
                                    content.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                            .toList())
                    + ADVICE);
        }
        if (isDated(before) && !isDated(after)) {
            throw journal.fail("The new file has no column of dates" + ADVICE);
        }
    }

    /** Cases and positives stand in for each other, and a survey's counts look like tests once its rounds are frequent. */
    private static Set<Content> couldServeAs(Set<Content> contents) {
        Set<Content> uses = EnumSet.noneOf(Content.class);
        uses.addAll(contents);
        if (contents.contains(Content.POSITIVES)) {
            uses.addAll(Set.of(Content.CASES, Content.SEROLOGY));
        }
        if (contents.contains(Content.CASES)) {
            uses.add(Content.POSITIVES);
        }
        return uses;
    }

    private static boolean has(Table table, String column) {
        return table.columns().stream().map(Column::name).anyMatch(column::equals);
    }

    private static boolean isDated(Table table) {
        return table.columns().stream().anyMatch(Column::hasDates);
    }
}
