package org.ascertain.analysis.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Dataset;
import org.ascertain.analysis.Fields;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.FileException;
import org.ascertain.ingest.linelist.IncomingFiles;
import org.ascertain.series.Prose;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Service;
import org.springframework.util.function.SingletonSupplier;

/** The examples on offer: the simulated ones in the jar, and the folders under {@code ascertain.examples}. */
@Service
public class Examples {
    private static final String MANIFEST = "example.properties";
    private static final Pattern DATA_FILE = Pattern.compile("(?i).*\\.(csv|tsv|xlsx?|ods|zip|gz)");
    private final String folder;

    /** Listing them reads the whole jar's index, which is too slow to repeat for each start page. */
    private final Supplier<List<Example>> shipped = SingletonSupplier.of(Examples::shipped);

    /** An example that has not been opened. Its manifest may hold a place and settings. */
    public record Example(String title, String description, List<Resource> files, Properties manifest) {}

    public Examples(@Value("${ascertain.examples:}") String folder) {
        this.folder = folder;
    }

    /** The simulated examples of a correction, which ship with the app. */
    public List<Example> simulated() {
        return shipped.get().stream()
                .filter(example -> !example.manifest().containsKey("page"))
                .toList();
    }

    /** Returns the simulated example for the page with this route. */
    public Example forPage(String route) {
        return shipped.get().stream()
                .filter(example -> route.equals(example.manifest().getProperty("page")))
                .findFirst()
                .orElseThrow();
    }

    private static List<Example> shipped() {
        List<Example> examples = new ArrayList<>();
        try {
            for (Resource manifest :
                    new PathMatchingResourcePatternResolver().getResources("classpath*:data/examples/*/" + MANIFEST)) {
                examples.add(example("", manifest, List.of()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        examples.sort(Comparator.comparing(Example::title));
        return examples;
    }

    /** The simulated examples, and then the operator's. */
    public List<Example> list() {
        List<Example> examples = new ArrayList<>(simulated());
        try {
            if (!folder.isBlank()) {
                addFolders(Path.of(folder), examples);
            }
        } catch (IOException | UncheckedIOException e) {
            LoggerFactory.getLogger(Examples.class)
                    .warn("The examples in '{}' (ascertain.examples) cannot be listed: {}", folder, e.toString());
        }
        return examples;
    }

    /** Reads the example's files, and applies its settings. */
    public Analysis open(Example example) {
        Properties manifest = example.manifest();
        Analysis analysis = Analysis.EMPTY.withPageDefaults().at(manifest.getProperty(Choices.PLACE));
        for (Resource file : example.files()) {
            String name = requireNonNullElse(file.getFilename(), "example");
            try (InputStream in = file.getInputStream()) {
                analysis = analysis.adding(Dataset.of(IncomingFiles.read(name, in)));
            } catch (IOException e) {
                throw new FileException(
                        "example_unreadable",
                        name,
                        "The example's file cannot be read. Check that it is in the examples folder.");
            }
        }
        return analysis.editing(draft -> new Fields(manifest::getProperty).apply(draft));
    }

    /** A template to fill in, by its file name under {@code data/templates}. */
    public byte[] template(String name) {
        try {
            return new ClassPathResource("data/templates/" + name).getContentAsByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void addFolders(Path root, List<Example> examples) throws IOException {
        try (Stream<Path> paths = Files.walk(root.toRealPath(), 2)) {
            for (Path directory : paths.filter(Files::isDirectory).sorted().toList()) {
                try (Stream<Path> inside = Files.list(directory)) {
                    List<Resource> files = inside.filter(
                                    path -> DATA_FILE.matcher(path.toString()).matches())
                            .sorted()
                            .<Resource>map(FileSystemResource::new)
                            .toList();
                    if (!files.isEmpty()) {
                        examples.add(example(
                                String.valueOf(directory.getFileName()),
                                new FileSystemResource(directory.resolve(MANIFEST)),
                                files));
                    }
                }
            }
        }
    }

    private static Example example(String name, Resource manifestFile, List<Resource> found) throws IOException {
        Properties manifest = new Properties();
        if (manifestFile.exists()) {
            try (Reader reader = new InputStreamReader(manifestFile.getInputStream(), UTF_8)) {
                manifest.load(reader);
            }
        }
        List<Resource> files = new ArrayList<>();
        for (String file : manifest.getProperty("files", "").split(",", -1)) {
            if (!file.isBlank()) {
                files.add(manifestFile.createRelative(file.strip()));
            }
        }
        String description =
                manifest.getProperty("description", Prose.count(found.size(), "file") + " from the examples folder.");
        return new Example(manifest.getProperty("title", name), description, files.isEmpty() ? found : files, manifest);
    }
}
