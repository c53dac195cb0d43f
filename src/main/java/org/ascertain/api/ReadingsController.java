package org.ascertain.api;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ascertain.analysis.Fields;
import org.ascertain.analysis.Importer;
import org.ascertain.analysis.ResultTable;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.read.Measure;
import org.ascertain.ingest.read.Reading;
import org.ascertain.ingest.table.DataFile;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Shows how a file is read. */
@RestController
class ReadingsController implements ApiDocs.TakesForm {
    private final Importer importer;

    ReadingsController(Importer importer) {
        this.importer = importer;
    }

    @Override
    public List<Field> fields() {
        return Field.join(
                List.of(
                        Field.file("file", "The file, as published."),
                        Field.text("measure", "cases (the default), tests or deaths."),
                        Field.text("column", "The column to read."),
                        Field.text("counts", "new or cumulative."),
                        Field.text("period", "What a daily row covers: day, weekday, catchUp, rolling or sparse.")),
                Field.READING);
    }

    @PostMapping("/api/v1/readings")
    @Operation(
            tags = "Files",
            summary = "Read one series from a file",
            description =
                    "For each day: date, value, status (reported, spread, filled or missing). Values are new counts as published.")
    ResponseEntity<Object> read(HttpServletRequest request) {
        Form form = new Form(request, fields());
        Fields fields = form.fields();
        Measure measure = fields.option("measure", List.of(Measure.CASES, Measure.TESTS, Measure.DEATHS))
                .orElse(Measure.CASES);
        Choices choices = form.choices("file", 1)
                .orElse(measure.columnKey(), fields.text("column").orElse(null))
                .orElse(measure.countsKey(), fields.text("counts").orElse(null))
                .orElse(measure.periodKey(), fields.text("period").orElse(null));
        DataFile file = form.file("file");
        Journal journal = new Journal(file.name(), choices);
        Reading reading = importer.read(file, measure, journal);
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("column", reading.column());
        summary.put("place", reading.place());
        summary.put("unit", reading.unit());
        summary.put(
                "decisions",
                journal.decisions().stream()
                        .collect(Collectors.toMap(
                                Decision::key,
                                decision -> String.valueOf(decision.value()),
                                (first, second) -> first,
                                LinkedHashMap::new)));
        return Answers.of(
                request,
                summary,
                journal.notes(),
                "days",
                ResultTable.daily(reading.series().range())
                        .add("value", reading.series())
                        .addStatus("status", reading.series())
                        .build());
    }
}
