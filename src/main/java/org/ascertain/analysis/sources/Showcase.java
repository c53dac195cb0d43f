package org.ascertain.analysis.sources;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Corrections;
import org.ascertain.analysis.Importer;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.late.LateReports;
import org.ascertain.series.DailySeries;
import org.ascertain.series.InputException;
import org.ascertain.series.Internal;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Lists the examples that can be corrected for testing or for late reports, each with its estimated curve. */
@Service
public class Showcase {
    private final Examples examples;
    private final Importer importer;
    private final Corrections corrections;

    /** Results expire, so that a failed example is retried in case its files have been fixed. */
    private final Cache<Examples.Example, Optional<Offer>> tried =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofHours(1)).build();

    private final Cache<Examples.Example, DailySeries> reported =
            Caffeine.newBuilder().build();

    /** An example, and its estimated infections as a weekly mean. */
    public record Offer(Examples.Example example, DailySeries infections) {}

    Showcase(Examples examples, Importer importer, Corrections corrections) {
        this.examples = examples;
        this.importer = importer;
        this.corrections = corrections;
    }

    public List<Offer> offers() {
        return examples.list().stream()
                .flatMap(example -> requireNonNull(tried.get(example, this::attempt)).stream())
                .toList();
    }

    /** Returns the reported cases of a shipped example that is not offered for a correction. */
    @Internal
    public DailySeries cases(Examples.Example example) {
        return requireNonNull(reported.get(example, this::readCases));
    }

    private DailySeries readCases(Examples.Example example) {
        Analysis analysis = examples.open(example);
        try {
            return importer.read(analysis).inputs().cases();
        } finally {
            analysis.datasets().forEach(dataset -> dataset.file().discard());
        }
    }

    private Optional<Offer> attempt(Examples.Example example) {
        Analysis analysis = Analysis.EMPTY;
        try {
            analysis = examples.open(example);
            Inputs inputs = importer.read(analysis).inputs();
            LateReports late = LateReports.of(inputs, analysis.settings());
            DailySeries curve = inputs.tests().isEmpty() && late.lead().isPresent()
                    ? late.expected().cases()
                    : corrections
                            .correct(inputs, analysis.settings())
                            .corrected()
                            .central();
            return Optional.of(new Offer(example, curve.weeklyMean()));
        } catch (InputException e) {
            LoggerFactory.getLogger(Showcase.class)
                    .warn("The example '{}' gives no chart, and is not offered. {}", example.title(), e.getMessage());
            return Optional.empty();
        } finally {
            analysis.datasets().forEach(dataset -> dataset.file().discard());
        }
    }
}
