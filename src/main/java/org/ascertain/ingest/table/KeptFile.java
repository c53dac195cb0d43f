package org.ascertain.ingest.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.ascertain.ingest.Spool;
import org.ascertain.series.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Writes the file that is stored in an upload's place. It holds the tables that were added and nothing else: as text
 * if the upload was one text, and otherwise as a zip of texts under the names of their files or sheets.
 */
@Internal
public final class KeptFile {
    /** The zip's first entry, which holds the summary. The leading dot keeps it from being listed as a table. */
    private static final String SUMMARY = ".kept";

    private static final int START = 1 << 15;
    private final DataFile upload;
    private final Map<String, Writing> members = new LinkedHashMap<>();
    private final Set<String> copied = new HashSet<>();

    /** Makes the file from its summary, where the upload is one Unicode text with a row on each line. */
    private @Nullable Function<String, DataFile> plainText;

    private interface Writing {
        void write(String summary, OutputStream out) throws IOException;
    }

    public KeptFile(DataFile upload) {
        this.upload = upload;
    }

    /** Keeps a text as it is. */
    public void copy(String member) {
        copied.add(member);
        members.put(member, (summary, out) -> {
            try (InputStream in = requireNonNull(upload.text(member)).open()) {
                in.transferTo(out);
            }
        });
    }

    /**
     * Keeps some columns of a table.
     *
     * @param origin the member's own table, which the table is or was made from
     * @param columns the columns to keep, each with what to make of its cells
     */
    public void add(String member, Table origin, Table table, Map<Column, UnaryOperator<String>> columns) {
        Charset guessed = origin.dialect().guessedEncoding();
        if (member.isEmpty() && guessed == null && table.datesAcross() == 0 && upload.text(member) != null) {
            plainText = summary -> unwritten(table, columns, summary);
        }
        members.put(member, (summary, out) -> {
            Spellings spellings = guessed == null
                    ? null
                    : new Spellings(
                            upload.name(),
                            requireNonNull(upload.text(member)),
                            origin.dialect().separator(),
                            guessed);
            KeptMark mark = KeptMark.of(table, guessed, summary);
            Table copy = table.copy(columns, mark);
            try {
                new KeptText(copy, spellings).write(mark, out);
            } finally {
                copy.discard();
            }
        });
    }

    /** Returns a file that holds a copy of the cells, which spares parsing its text and often writing it. */
    private DataFile unwritten(Table table, Map<Column, UnaryOperator<String>> columns, String summary) {
        KeptMark mark = KeptMark.of(table, null, summary);
        Table copy = table.copy(columns, mark);
        Spool.Filler text = out -> new KeptText(copy, null).write(mark, out);
        if (!copy.store().hasBlankRow()) {
            return upload.replacedBy(copy, summary, text);
        }
        // Parsing the text drops the rows of which nothing was kept.
        try {
            return upload.rewritten(Spool.filledBy(text), Set.of());
        } finally {
            copy.discard();
        }
    }

    /** Keeps a text of the project's own making, in UTF-8. */
    public void add(String member, Spool text) {
        members.put(member, (summary, out) -> {
            try (InputStream in = text.open()) {
                in.transferTo(out);
            }
        });
    }

    /** Returns the file to store, under the upload's id and name. If that is a new file, the upload is left as it is. */
    public DataFile finish(String summary) {
        if (plainText != null) {
            return plainText.apply(summary);
        }
        Writing alone = members.get("");
        if (copied.contains("") && !upload.isPacked()) {
            return upload;
        }
        return upload.rewritten(
                Spool.filledBy(out -> {
                    if (alone == null) {
                        zip(summary, out);
                    } else if (copied.isEmpty()) {
                        alone.write(summary, out);
                    } else {
                        GzipParameters quick = new GzipParameters();
                        quick.setCompressionLevel(Deflater.BEST_SPEED);
                        try (OutputStream packed = new GzipCompressorOutputStream(out, quick)) {
                            alone.write(summary, packed);
                        }
                    }
                }),
                copied);
    }

    /** What was kept and dropped when these bytes were written; empty if they do not say. */
    static String summary(Spool bytes) {
        byte[] start = bytes.read(0, START);
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(start), ISO_8859_1)) {
            ZipEntry first = zip.getNextEntry();
            return first != null && first.getName().equals(SUMMARY)
                    ? new String(zip.readNBytes(START), UTF_8)
                    : KeptMark.at(start).map(KeptMark::summary).orElse("");
        } catch (IOException | IllegalArgumentException e) {
            return "";
        }
    }

    private void zip(String summary, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(entry(SUMMARY));
            zip.write(summary.getBytes(UTF_8));
            for (Map.Entry<String, Writing> member : members.entrySet()) {
                zip.putNextEntry(entry(member.getKey()));
                OutputStream buffered = new BufferedOutputStream(zip, 1 << 16);
                member.getValue().write("", buffered);
                buffered.flush();
            }
        }
    }

    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        // A fixed time makes the bytes reproducible, so the library recognises a repeated upload.
        entry.setTimeLocal(LocalDate.of(2020, 1, 1).atStartOfDay());
        return entry;
    }
}
