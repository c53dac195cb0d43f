package org.ascertain.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.ascertain.analysis.Dataset;
import org.ascertain.ingest.FileException;
import org.ascertain.ingest.Limits;
import org.ascertain.ingest.table.DataFile;
import org.ascertain.report.Snapshot;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** A person's whole library as one zip file: an index, then the files, the analyses and the snapshots. */
@Service
public class Archive {
    private static final String INDEX = "library.json";
    private static final String NAME = "The library file";
    private static final int LARGEST_DOCUMENT = 32 << 20;
    private final Datasets datasets;
    private final Analyses analyses;
    private final Shares shares;

    record Index(int format, List<Datasets.Entry> datasets, List<Analyses.Entry> analyses, List<Shares.Entry> shares) {}
    /** How many items an import added, and how many were there already. */
    public record Imported(int added, int skipped) {}

    Archive(Datasets datasets, Analyses analyses, Shares shares) {
        this.datasets = datasets;
        this.analyses = analyses;
        this.shares = shares;
    }

    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public void write(String owner, OutputStream out) throws IOException {
        Index index = new Index(StoredJson.FORMAT, datasets.list(owner), analyses.list(owner), shares.list(owner));
        ZipOutputStream zip = new ZipOutputStream(out);
        put(zip, INDEX, StoredJson.write(index));
        for (Datasets.Entry entry : index.datasets) {
            Dataset dataset = datasets.open(owner, entry.id());
            put(zip, "readings/" + entry.id() + ".json", StoredJson.write(Datasets.Reading.of(dataset)));
            zip.putNextEntry(new ZipEntry("files/" + entry.id()));
            try (InputStream in = dataset.file().open()) {
                in.transferTo(zip);
            }
        }
        for (Analyses.Entry entry : index.analyses) {
            put(
                    zip,
                    "analyses/" + entry.id() + ".json",
                    analyses.document(owner, entry.id()).body());
        }
        for (Shares.Entry entry : index.shares) {
            put(
                    zip,
                    "shares/" + entry.token() + ".json",
                    shares.document(owner, entry.token()).body());
        }
        zip.finish();
    }

    /** Adds what the library lacks, and leaves alone what it has. If anything is wrong, nothing is added. */
    @Transactional
    public Imported read(String owner, InputStream in) {
        try {
            ZipInputStream zip = new ZipInputStream(in);
            Index index = StoredJson.read(StoredJson.FORMAT, document(zip, INDEX), Index.class);
            StoredJson.requireKnown(index.format);
            int added = 0;
            for (Datasets.Entry entry : index.datasets) {
                Datasets.Reading reading = StoredJson.read(
                        index.format, document(zip, "readings/" + entry.id() + ".json"), Datasets.Reading.class);
                DataFile file = DataFile.read(entry.name(), next(zip, "files/" + entry.id()))
                        .as(entry.id(), Quota.name(entry.name()));
                if (!datasets.exists(owner, entry.id())) {
                    datasets.insert(
                            owner,
                            new Dataset(entry.id(), file, reading.role(), reading.choices(), reading.weight()),
                            entry.updated());
                    added++;
                }
            }
            Set<UUID> present =
                    analyses.list(owner).stream().map(Analyses.Entry::id).collect(Collectors.toSet());
            for (Analyses.Entry entry : index.analyses) {
                byte[] body = document(zip, "analyses/" + entry.id() + ".json");
                if (present.add(entry.id())) {
                    analyses.insert(owner, entry, analyses.read(owner, new Analyses.Document(index.format, body)));
                    added++;
                }
            }
            for (Shares.Entry entry : index.shares) {
                Snapshot snapshot = StoredJson.read(
                        index.format, document(zip, "shares/" + entry.token() + ".json"), Snapshot.class);
                if (!shares.exists(entry.token())) {
                    shares.insert(owner, entry, snapshot);
                    added++;
                }
            }
            return new Imported(added, index.datasets.size() + index.analyses.size() + index.shares.size() - added);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
    }

    private static InputStream next(ZipInputStream zip, String name) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        if (entry == null || !entry.getName().equals(name)) {
            throw damaged();
        }
        return zip;
    }

    private static byte[] document(ZipInputStream zip, String name) throws IOException {
        byte[] content = next(zip, name).readNBytes(LARGEST_DOCUMENT);
        if (zip.read() >= 0) {
            throw new Limits.Exceeded(NAME, "One of its items is past the limit of 32 MB.");
        }
        return content;
    }

    private static FileException damaged() {
        return new FileException(
                NAME,
                "It is not an export from Ascertain, or it has been cut short or repacked. Export the library again.");
    }
}
