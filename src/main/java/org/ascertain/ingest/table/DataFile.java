package org.ascertain.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.apache.commons.codec.digest.DigestUtils;
import org.ascertain.ingest.Admission;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.FileException;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.Limits;
import org.ascertain.ingest.Spool;
import org.ascertain.ingest.cell.Text;
import org.ascertain.series.InputException;
import org.ascertain.series.Internal;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/** An uploaded file: its bytes, and the tables that have been read from them. Its name only labels it. */
public final class DataFile {
    private static final long TRIED_BYTES = 50_000_000;
    private final UUID id;
    private final String name;
    private final Parsed parsed;
    private final List<Release> earlier;

    /**
     * The bytes and everything parsed from them, shared by all copies made with {@link DataFile#as}. Also their lock.
     */
    private static final class Parsed {
        final OnDemandBytes bytes;
        final Map<List<String>, Table> tables = new HashMap<>();
        final List<Spool> unpacked = new ArrayList<>();

        @Nullable
        Map<String, Containers.Member> members;

        @Nullable
        String digest;

        @Nullable
        volatile String kept;

        Parsed(OnDemandBytes bytes) {
            this.bytes = bytes;
        }
    }

    private DataFile(UUID id, String name, Parsed parsed, List<Release> earlier) {
        this.earlier = List.copyOf(earlier);
        this.id = id;
        this.name = name;
        this.parsed = parsed;
    }

    public static DataFile of(UUID id, String name, Spool bytes) {
        return new DataFile(id, name, new Parsed(new OnDemandBytes(bytes)), List.of());
    }

    /** The same bytes under another id and name. What has been parsed is shared. */
    public DataFile as(UUID otherId, String otherName) {
        return new DataFile(otherId, otherName, parsed, earlier);
    }

    /** The same file as the successor of these versions, oldest first. */
    @Internal
    public DataFile following(List<Release> releases) {
        return new DataFile(id, name, parsed, releases);
    }

    /** The versions that this file replaced, in the order in which they came. */
    @Internal
    public List<Release> earlier() {
        return earlier;
    }

    /** Whether both files share the same stored bytes, as after {@link #as}. Contents are not compared. */
    public boolean sharesBytesWith(DataFile other) {
        return parsed == other.parsed;
    }

    /** Frees the temporary files now. Neither this file nor a copy made with {@link #as} can be read afterwards. */
    public void discard() {
        synchronized (parsed) {
            parsed.bytes.discard();
            parsed.unpacked.forEach(Spool::discard);
            parsed.tables.values().forEach(Table::discard);
        }
    }

    public UUID id() {
        return id;
    }

    /** The SHA-256 of its bytes, in hexadecimal. */
    public String digest() {
        synchronized (parsed) {
            if (parsed.digest == null) {
                try (InputStream in = open()) {
                    parsed.digest = DigestUtils.sha256Hex(in);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return parsed.digest;
        }
    }

    /** Takes in a stream, and refuses one past the size limit. */
    public static DataFile read(String name, InputStream in) throws IOException {
        String clean = Text.clean(name);
        String label = clean.isEmpty() ? "Unnamed file" : clean.substring(0, Math.min(clean.length(), 200));
        return of(UUID.randomUUID(), label, Spool.copy(label, in));
    }

    public static DataFile of(String name, String text) {
        try {
            return read(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String name() {
        return name;
    }

    public long size() {
        return parsed.bytes.get().size();
    }

    public InputStream open() {
        return parsed.bytes.get().open();
    }

    /**
     * Returns the file's only table, the one that the user chose, or the only one that passes {@code suits}.
     *
     * @throws FileException if it cannot be read, or if the user must choose
     */
    public Table table(Journal journal, Predicate<Table> suits) {
        Map<String, Containers.Member> all = all();
        String member = all.keySet().iterator().next();
        if (all.size() > 1 || (!member.isEmpty() && journal.chosen(Choices.MEMBER) != null)) {
            member = choose(all, journal, suits);
        }
        Table table = table(member, journal);
        if (!kept().isEmpty()) {
            journal.info("columns_kept", kept());
        }
        return table;
    }

    /** Returns one of its {@link #members}, in the encoding that the user chose or that was guessed. */
    @Internal
    public Table table(String member, Journal journal) {
        Containers.Member chosen = requireNonNull(all().get(member));
        Table table = load(member, chosen, null);
        Charset guessed = table.dialect().guessedEncoding();
        if (guessed != null) {
            String encoding = journal.decide(Choices.ENCODING, "Text encoding", Encodings.CODE_PAGES, guessed.name());
            journal.info(
                    "encoding_guessed",
                    "The text is not valid UTF-8, and was read as " + encoding
                            + ". If names look wrong, choose another encoding.");
            table = encoding.equals(guessed.name()) ? table : load(member, chosen, Charset.forName(encoding));
        }
        table.notes().forEach(journal::note);
        return table;
    }

    /**
     * Returns the first bytes of a text table, unpacked and decoded, after {@link #table} has failed on it. The result
     * is empty for a workbook's sheet, and if the file cannot be unpacked.
     *
     * @param member the table's name in an archive; null for a file's only table
     */
    public String beginning(@Nullable String member, int bytes) {
        Containers.Member found;
        synchronized (parsed) {
            Map<String, Containers.Member> all = parsed.members;
            found = all == null
                    ? null
                    : all.get(member == null ? all.keySet().iterator().next() : member);
        }
        DelimitedText.Bytes text = found == null ? null : found.text();
        if (text == null) {
            return "";
        }
        try (InputStream in = text.open()) {
            byte[] start = in.readNBytes(bytes);
            return new String(start, Encodings.unicode(name, start));
        } catch (IOException | FileException e) {
            return "";
        }
    }

    /** The names of its files or sheets. A text has one, which is empty. */
    @Internal
    public Set<String> members() {
        return Collections.unmodifiableSet(all().keySet());
    }

    /** Whether it is an archive or a workbook. */
    @Internal
    public boolean isPacked() {
        return !members().equals(Set.of("")) || !parsed.unpacked.isEmpty();
    }

    /** Whether a member is a text that holds nothing but this table. */
    @Internal
    public boolean holdsOnly(String member, Table table) {
        return table.isWhole() && text(member) != null;
    }

    /** What was kept and dropped when {@link KeptFile} wrote this file; empty for any other. */
    @Internal
    public String kept() {
        String kept = parsed.kept;
        if (kept == null) {
            kept = KeptFile.summary(parsed.bytes.get());
            parsed.kept = kept;
        }
        return kept;
    }

    DelimitedText.@Nullable Bytes text(String member) {
        return requireNonNull(all().get(member)).text();
    }

    /** Other bytes under this id and name. The tables of the members that they hold unchanged move to the new file. */
    DataFile rewritten(Spool bytes, Set<String> unchanged) {
        DataFile file = of(id, name, bytes);
        synchronized (parsed) {
            for (List<String> key : List.copyOf(parsed.tables.keySet())) {
                if (unchanged.contains(key.get(0))) {
                    file.parsed.tables.put(key, requireNonNull(parsed.tables.remove(key)));
                }
            }
        }
        return file;
    }

    /** A table under this id and name, whose text is written only once the file's bytes are needed. */
    DataFile replacedBy(Table table, String summary, Spool.Filler text) {
        DataFile file = new DataFile(id, name, new Parsed(new OnDemandBytes(text)), List.of());
        file.parsed.kept = summary;
        file.parsed.members = Map.of("", new Containers.Member(table.store().bytes(), codePage -> table, file::open));
        file.parsed.tables.put(key("", null), table);
        return file;
    }

    private static List<String> key(String member, @Nullable Charset codePage) {
        return List.of(member, String.valueOf(codePage));
    }

    private Map<String, Containers.Member> all() {
        synchronized (parsed) {
            if (parsed.members == null) {
                parsed.members = guarded(() -> Containers.of(name, parsed.bytes.get(), parsed.unpacked::add));
            }
            return parsed.members;
        }
    }

    private String choose(Map<String, Containers.Member> all, Journal journal, Predicate<Table> suits) {
        Map<String, String> options = Decision.named(all.keySet());
        String label = "File or sheet";
        String wanted = journal.chosen(Choices.MEMBER);
        List<String> found = List.of();
        if (wanted != null) {
            found = all.keySet().stream()
                    .filter(member -> member.endsWith("/" + wanted))
                    .toList();
        } else if (all.values().stream().mapToLong(Containers.Member::bytes).sum() < TRIED_BYTES) {
            found = all.entrySet().stream()
                    .filter(entry -> suits(entry.getKey(), entry.getValue(), suits))
                    .map(Map.Entry::getKey)
                    .toList();
        }
        if (found.size() == 1 && !all.containsKey(wanted)) {
            journal.record(Choices.MEMBER, label, options, found.get(0));
            journal.info(
                    "table_chosen",
                    "Of " + Prose.count(all.size(), "table") + " in the file, " + Prose.quote(found.get(0))
                            + " was read.");
            return found.get(0);
        }
        Map<String, String> likelyFirst = Decision.named(found);
        likelyFirst.putAll(options);
        return journal.decide(
                Choices.MEMBER, label, likelyFirst, null, "The file holds " + all.size() + " files or sheets.");
    }

    private boolean suits(String key, Containers.Member member, Predicate<Table> suits) {
        try {
            return suits.test(load(key, member, null));
        } catch (Limits.Exceeded e) {
            throw e;
        } catch (FileException e) {
            return false;
        }
    }

    private Table load(String key, Containers.Member member, @Nullable Charset codePage) {
        Table table;
        synchronized (parsed) {
            table = parsed.tables.computeIfAbsent(
                    key(key, codePage), unused -> guarded(() -> member.loader().load(codePage)));
        }
        // The caller goes on to count or read the rows.
        Admission.HEAP.keep(name, MemoryNeeds.reading(table));
        return table;
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    /**
     * Runs a step, and reports unexpected exceptions as a damaged file. The archive and workbook libraries throw many
     * kinds.
     */
    private <T> T guarded(Step<T> step) {
        try {
            return step.run();
        } catch (InputException | UncheckedIOException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            FileException damaged = new FileException(
                    "file_damaged",
                    name,
                    "The file is damaged, cut short or protected by a password. Download or save it again.");
            damaged.initCause(e);
            throw damaged;
        }
    }
}
