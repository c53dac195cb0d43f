package org.ascertain.ingest.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.FileException;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.Limits;
import org.ascertain.ingest.Question;
import org.ascertain.ingest.Spool;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.linelist.ColumnKind;
import org.ascertain.ingest.linelist.CountsWriter;
import org.ascertain.ingest.linelist.LineListColumns;
import org.ascertain.ingest.linelist.StoredCounts;
import org.ascertain.ingest.read.Content;
import org.ascertain.ingest.read.Sheet;
import org.ascertain.ingest.read.time.DateSource;
import org.ascertain.ingest.table.Column;
import org.ascertain.ingest.table.DataFile;
import org.ascertain.ingest.table.KeptFile;
import org.ascertain.ingest.table.Table;
import org.ascertain.series.Internal;
import org.ascertain.series.Prose;

/** Goes through an upload's tables, and makes of them the file that may be stored. */
@Internal
public final class Screening {
    /** Choice key for what the rows are, where the file does not show it. It is answered before anything is stored. */
    public static final String ROWS_ARE = "rowsAre";

    private static final String PEOPLE = "people";
    private static final Map<String, String> ANSWERS =
            Decision.labelled(PEOPLE, "Each row is one person or test", "counts", "Each row holds counts");
    private static final String OF_A_LIST = "counts by date, result, place and group";
    private static final String NOT_OF_A_LIST = "the rows, rare labels and all other columns";

    private final DataFile upload;
    private final Choices choices;
    private final KeptFile kept;
    private final Set<String> keeps = new LinkedHashSet<>();
    private final Set<String> drops = new LinkedHashSet<>();

    /** The reason why each dropped table was dropped. */
    private final Map<String, FileException> faults = new LinkedHashMap<>();

    private final List<Runnable> cleanUps = new ArrayList<>();
    private int removedCells;
    private boolean personal;

    private Screening(DataFile upload, Choices choices) {
        this.upload = upload;
        this.choices = choices;
        kept = new KeptFile(upload);
    }

    /**
     * Returns the upload itself if it holds only what may be stored. Otherwise it returns a new file, and discards the
     * upload.
     *
     * @throws Question if the user must first say what the rows are; the upload can then be screened again
     * @throws FileException if nothing of it can be stored
     */
    public static DataFile of(DataFile upload, Choices choices) {
        Screening screening = new Screening(upload, choices);
        try {
            screening.screenAll();
            DataFile stored = screening.kept.finish(screening.summary());
            if (stored != upload) {
                upload.discard();
            }
            return stored;
        } finally {
            screening.cleanUps.forEach(Runnable::run);
        }
    }

    /** Whether a file holds rows, text or hidden parts that may be about people. It is left as it is. */
    public static boolean looksPersonal(DataFile file) {
        Screening screening = new Screening(file, Choices.NONE);
        try {
            screening.screenAll();
            return screening.personal || HiddenParts.mayBeIn(file);
        } catch (FileException e) {
            return true;
        } finally {
            screening.cleanUps.forEach(Runnable::run);
        }
    }

    /** Says in a line what was kept of a stored file, and what was dropped. */
    public static String summary(DataFile stored) {
        if (!stored.kept().isEmpty()) {
            return stored.kept();
        }
        return StoredCounts.begin(stored)
                ? "Kept: " + OF_A_LIST + ". Dropped: " + NOT_OF_A_LIST + "."
                : "Kept as it came.";
    }

    /** The extension that suits a file which screening rewrote, since a workbook is one no longer; else empty. */
    public static String extension(DataFile stored) {
        return stored.kept().isEmpty() && !StoredCounts.begin(stored) ? "" : stored.isPacked() ? ".zip" : ".csv";
    }

    private void screenAll() {
        Set<String> members = upload.members();
        for (String member : members) {
            try {
                screen(member);
            } catch (FileException e) {
                faults.put(member, e);
            }
        }
        String wanted = choices.get(Choices.MEMBER);
        for (Map.Entry<String, FileException> fault : faults.entrySet()) {
            if (wanted != null && ("/" + fault.getKey()).endsWith("/" + wanted)) {
                throw fault.getValue();
            }
        }
        if (faults.size() == members.size()) {
            throw faults.values().stream()
                    .max(Comparator.comparing(
                            fault -> fault instanceof Question ? 2 : fault instanceof Limits.Exceeded ? 1 : 0))
                    .orElseThrow();
        }
    }

    private void screen(String member) {
        Journal journal = new Journal(upload.name(), choices.with(Choices.MEMBER, member));
        Table table;
        try {
            table = upload.table(member, journal);
        } catch (FileException e) {
            personal |= upload.members().size() == 1
                    || !upload.beginning(member, 1).isEmpty()
                    || e instanceof Limits.Exceeded;
            throw e;
        }
        if (StoredCounts.areIn(table)) {
            keepCounts(member, table);
            return;
        }
        RowEvidence evidence = new RowEvidence(table);
        Optional<LineListColumns> list = LineListColumns.of(table);
        RowEvidence.Verdict verdict = list.isPresent() ? RowEvidence.Verdict.PEOPLE : evidence.verdict();
        List<DateSource> dates = verdict == RowEvidence.Verdict.PEOPLE ? List.of() : DateSource.in(table);
        personal |= verdict != RowEvidence.Verdict.COUNTS
                && (!dates.isEmpty() || list.isPresent() || evidence.identifies());
        if (verdict == RowEvidence.Verdict.PEOPLE
                || (verdict == RowEvidence.Verdict.UNSURE && !dates.isEmpty() && arePeople(journal))) {
            LineListColumns columns = evidence.asLineList();
            count(
                    member,
                    table,
                    list.map(plain -> new LineListColumns(columns.fields(), plain.certain()))
                            .orElse(columns));
        } else {
            keepCells(member, table, new KnownCells(table, evidence, dates), !dates.isEmpty() || isLookup(table));
        }
    }

    private static boolean arePeople(Journal journal) {
        return journal.decide(
                        ROWS_ARE,
                        "What a row is",
                        ANSWERS,
                        null,
                        "Its rows may be people, so nothing has been stored yet. If they are people, only counts by date, result, place and group are kept. If they are counts, the dates, numbers and labels are kept.")
                .equals(PEOPLE);
    }

    private void count(String member, Table table, LineListColumns columns) {
        Spool counts = CountsWriter.of(upload.name(), table, columns);
        cleanUps.add(counts::discard);
        if (table.dialect().guessedEncoding() == null) {
            kept.add(member, counts);
        } else {
            DataFile text = DataFile.of(upload.id(), upload.name(), counts);
            cleanUps.add(text::discard);
            Table counted = text.table("", new Journal(upload.name(), Choices.NONE));
            Map<Column, UnaryOperator<String>> all = new LinkedHashMap<>();
            counted.columns().forEach(column -> all.put(column, UnaryOperator.identity()));
            kept.add(member, table, counted, all);
        }
        keeps.add(OF_A_LIST);
        drops.add(NOT_OF_A_LIST);
    }

    private void keepCounts(String member, Table table) {
        Optional<Map<Column, UnaryOperator<String>>> pooled = StoredCounts.pooled(table);
        personal |= pooled.isPresent();
        if (pooled.isEmpty() && upload.holdsOnly(member, table)) {
            kept.copy(member);
        } else {
            Map<Column, UnaryOperator<String>> all = new LinkedHashMap<>();
            table.columns().forEach(column -> all.put(column, UnaryOperator.identity()));
            kept.add(member, table, table, pooled.orElse(all));
            drops.add("rare labels");
        }
        keeps.add(OF_A_LIST);
    }

    private void keepCells(String member, Table table, KnownCells cells, boolean readable) {
        List<Column> dropped = cells.droppedColumns();
        if (!readable) {
            throw withoutDates(table, cells);
        }
        personal |= dropped.stream()
                .anyMatch(column -> !column.isEmpty()
                        && (PersonalHeaders.isContact(column)
                                || ColumnKind.of(column) == ColumnKind.PERSON
                                || ColumnKind.distinctShare(column) > 0.5));
        removedCells += cells.removedCells();
        keeps.add("dates, numbers and labels");
        if (dropped.isEmpty() && cells.removedCells() == 0 && upload.holdsOnly(member, table)) {
            kept.copy(member);
            return;
        }
        kept.add(member, table, table, cells.columns());
        if (!dropped.isEmpty()) {
            drops.add(
                    upload.members().size() > 1
                            ? "columns of other text"
                            : (dropped.size() == 1 ? "column " : "columns ")
                                    + Prose.list(dropped.stream()
                                            .map(column -> PersonalHeaders.mayBeQuoted(column)
                                                    ? Prose.quote(column.name())
                                                    : table.columns().indexOf(column) + 1)
                                            .toList()));
        }
        if (!upload.isPacked() && !upload.holdsOnly(member, table)) {
            drops.add("all text around the table");
        }
    }

    /** Populations and test sensitivities are the only tables that are read without dates. */
    private static boolean isLookup(Table table) {
        return table.columns().stream()
                        .anyMatch(
                                column -> column.isNumeric() && column.header().has(Word.POPULATION, Word.SENSITIVITY))
                || Content.of(table).contains(Content.SENSITIVITY);
    }

    /** Has the reader say what is wrong with the dates. It sees the known cells alone, since it quotes what it finds. */
    private FileException withoutDates(Table table, KnownCells cells) {
        Journal journal = new Journal(upload.name(), Choices.NONE);
        FileException plain =
                journal.fail("no_date_column", "No date column was found. Add a column of dates such as 2021-01-31.");
        if (upload.members().size() > 1 || cells.columns().keySet().stream().noneMatch(Column::isNumeric)) {
            return plain;
        }
        KeptFile known = new KeptFile(upload);
        known.add(upload.members().iterator().next(), table, table, cells.columns());
        DataFile copy = known.finish("");
        try {
            Sheet.open(copy, journal);
            return plain;
        } catch (FileException e) {
            return e;
        } finally {
            copy.discard();
        }
    }

    private String summary() {
        if (removedCells > 0) {
            drops.add("stray text in " + Prose.count(removedCells, "cell"));
        }
        long unsure =
                faults.values().stream().filter(Question.class::isInstance).count();
        if (unsure > 0) {
            drops.add(Prose.count((int) unsure, "table")
                    + " whose rows may be people (add such a table on its own to use it)");
        }
        if (faults.size() > unsure) {
            drops.add(Prose.count((int) (faults.size() - unsure), "table") + " without readable dated counts");
        }
        if (upload.isPacked()) {
            drops.add("all else in the file");
        }
        return "Kept: " + String.join("; ", keeps)
                + (drops.isEmpty() ? "." : ". Dropped: " + String.join("; ", drops) + ".");
    }
}
