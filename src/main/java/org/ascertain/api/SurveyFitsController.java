package org.ascertain.api;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ascertain.analysis.Dataset;
import org.ascertain.analysis.Fields;
import org.ascertain.analysis.ResultTable;
import org.ascertain.analysis.Role;
import org.ascertain.analysis.SurveySettings;
import org.ascertain.analysis.survey.StratumFit;
import org.ascertain.analysis.survey.SurveyFiles;
import org.ascertain.estimate.Progress;
import org.ascertain.estimate.prevalence.Scenario;
import org.ascertain.estimate.prevalence.VariantWindow;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.series.BadSettingException;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Fits one region or age band to its prevalence survey. */
@RestController
class SurveyFitsController implements ApiDocs.TakesForm {
    private static final Map<String, Role> OPTIONAL = Map.of(
            "sensitivity",
            Role.SENSITIVITY,
            "variants",
            Role.VARIANT_SHARE,
            "deaths",
            Role.DEATHS,
            "vaccinated",
            Role.VACCINATED,
            "populations",
            Role.POPULATIONS);

    @Override
    public List<Field> fields() {
        return Field.join(
                List.of(
                        Field.file("cases", "Daily cases, with an optional lateral-flow share."),
                        Field.file("survey", "The share testing positive, with its interval. Required."),
                        Field.file("sensitivity", "day, pcr and lfd."),
                        Field.file("variants", "A share for each variant, or the share of S-gene failure."),
                        Field.file("deaths", "Daily deaths."),
                        Field.file(
                                "vaccinated",
                                "People with a first dose. The results are then adjusted for vaccination."),
                        Field.file("populations", "A population for each place."),
                        Field.date("from", "The first survey date used."),
                        Field.number("resamples", "Default 200; 0 gives one fit without intervals."),
                        Field.text("table", "daily (the default), variants or fatality."),
                        Field.text("method", "ratio (the default) or fitted."),
                        Field.text("scenario", "baseline, longer_delay, all_lfd or higher_sensitivity."),
                        Field.number("effectiveness", "Of vaccination. Default 0.56."),
                        Field.text(
                                "window",
                                "An S-gene window as name,failing,from,until; for example Alpha,true,2020-11-01,2021-11-01. Repeat it for each variant. Default: the UK's.")),
                Field.READING);
    }

    @PostMapping("/api/v1/survey-fits")
    @Operation(
            tags = "Estimates",
            summary = "Ascertainment from a prevalence survey",
            description =
                    "date, ascertainment, lower, upper, infections; or variant, ascertainment, lower, upper; or month, fatality, lower, upper.")
    ResponseEntity<Object> fit(HttpServletRequest request) {
        Form form = new Form(request, fields());
        Fields fields = form.fields();
        String table =
                fields.option("table", List.of("daily", "variants", "fatality")).orElse("daily");
        SurveySettings given = settings(form);
        List<Dataset> datasets = new ArrayList<>(List.of(
                form.dataset("cases", 1, form.file("cases"), Role.CASES),
                form.dataset("survey", 1, form.file("survey"), Role.PREVALENCE)));
        OPTIONAL.forEach((field, role) ->
                form.optionalFile(field).ifPresent(file -> datasets.add(form.dataset(field, 1, file, role))));
        List<String> strata = new SurveyFiles(datasets, given, true).strata();
        String place = strata.equals(List.of(""))
                ? fields.text(Choices.PLACE).orElse("")
                : new Journal(datasets.get(1).name(), form.choices("survey", 1))
                        .decide(
                                Choices.PLACE,
                                "Place",
                                Decision.named(strata),
                                strata.size() == 1 ? strata.get(0) : null,
                                "The survey covers several regions or age bands.");
        SurveySettings settings = given.edit(
                draft -> fields.number("population").ifPresent(people -> draft.populations.put(place, people)));
        StratumFit fit = new StratumFit(new SurveyFiles(datasets, settings, true).read(place), settings, Progress.NONE);
        if (table.equals("variants")
                ? fit.stratum().variants().isEmpty()
                : table.equals("fatality") && fit.stratum().deaths() == null) {
            throw new BadSettingException(
                    "table",
                    "The table " + table + " needs the file " + (table.equals("variants") ? "variants" : "deaths")
                            + ". Add it.");
        }
        ResultTable answer = switch (table) {
            case "variants" -> StratumFit.table("variant", "ascertainment", fit.variantRates(Progress.NONE));
            case "fatality" -> StratumFit.table("month", "fatality", fit.fatality());
            default -> fit.dailyTable();
        };
        return Answers.of(
                request,
                Map.of("place", place, "population", fit.stratum().population()),
                fit.notes(),
                table.equals("daily") ? "days" : table,
                answer);
    }

    private static SurveySettings settings(Form form) {
        Fields fields = form.fields();
        return SurveySettings.DEFAULT.edit(draft -> {
            draft.adjusted = true;
            draft.from = fields.date("from").orElse(null);
            draft.resamples = fields.whole("resamples").orElse(draft.resamples);
            draft.fitted = fields.option("method", List.of("ratio", "fitted"))
                    .orElse("ratio")
                    .equals("fitted");
            draft.scenario =
                    fields.option("scenario", List.of(Scenario.values())).orElse(draft.scenario);
            draft.effectiveness = fields.number("effectiveness").orElse(draft.effectiveness);
            draft.windows = fields.text("window").isEmpty()
                    ? draft.windows
                    : form.all("window").stream()
                            .map(SurveyFitsController::window)
                            .toList();
        });
    }

    private static VariantWindow window(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 4) {
            throw new BadSettingException(
                    "window",
                    "Write a window as name,failing,from,until: for example Alpha,true,2020-11-01,2021-11-01. A date may be empty.");
        }
        IntFunction<Fields> part = index -> new Fields(name -> parts[index]);
        return new VariantWindow(
                parts[0].strip(),
                part.apply(1).option("window", List.of(true, false)).orElse(false),
                part.apply(2).date("window").orElse(null),
                part.apply(3).date("window").orElse(null));
    }
}
