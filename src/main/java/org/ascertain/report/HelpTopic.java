package org.ascertain.report;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascertain.analysis.Method;
import org.ascertain.series.Internal;

/** Every section of the manual that the app links to, with the codes of the notes that it explains. */
@Internal
public enum HelpTopic {
    GUIDE("user-guide"),
    COMPARE("user-guide#compare"),
    WEEK("user-guide#this-week"),
    MODEL("user-guide#model"),
    SURVEY("user-guide#prevalence-survey"),
    REASONS("user-guide#test-reasons"),
    CONTROLS("user-guide#controls"),
    DISPLAY("user-guide#smoothing-and-scale"),
    CHARTS("user-guide#charts-and-downloads"),
    MODEL_RANGES("user-guide#ranges-of-the-contours"),
    MODEL_ADVANCED("user-guide#advanced-settings"),
    LIBRARY("user-guide#library-and-sharing"),
    UPDATING("user-guide#updating-the-data"),
    PERSONAL_DATA("user-guide#removing-personal-data"),
    SHARING("user-guide#sharing"),
    TOKENS("api#library"),
    GUESSES("files#how-it-guesses"),
    ROWS("line-lists#what-a-row-is"),
    RELEASES("late-reports#releases-from-your-updates"),
    INCOME("scarce-testing#income"),
    SURVEY_FILES("prevalence-survey#files"),
    FILES("files", "file_.*|spare_files"),
    ACCIDENTS("files#accidents-in-a-series", "backlog_.*|revisions_.*|tests_redefined|gaps_filled|silent_days_spread"),
    DISEASES("diseases#what-the-data-can-answer", "other_disease|sentinel_sampling|relative_only"),
    TESTING("method#correcting-a-series", "rests_on_rho|method_assumes"),
    LIMITS("method#limits", "exceeds_population|total_unsupported|cases_exceed_tests|tests_equal_cases"),
    COMPARING("method#comparing-two-places", "robustness"),
    SEROLOGY("calibration#what-a-surveys-figures-mean", "earlier_infections_.*|surveys_count_window|rounds_unused"),
    AGREEMENT("calibration#agreement", "survey_agrees|survey_differs"),
    POWER("calibration#testing-intensity-and-the-power-law"),
    COMBINED("calibration#combined"),
    FITTED("validation#fitted-to-serology", "methods_disagree|fitted_range|one_survey"),
    DEATHS("calibration#from-deaths", "deaths_.*"),
    SCARCITY("scarce-testing", "scarce_testing|scarcity_.*"),
    OMICRON("scarce-testing#from-omicron-on", "omicron_.*|beyond_validated_years"),
    TREND("trend", "trend.*|last_days_incomplete"),
    CASES_ALONE("trend#cases-alone", "not_corrected"),
    LATE_REPORTS("late-reports", ".*late_reports.*|last_week_completeness|lateness_assumed|too_few_releases"),
    SEASONS("seasons", ".*season.*|level_by_cases|levels_disagree|thresholds_given"),
    BORROWING("ranking#borrowing", "borrowed_level|places_borrow"),
    RANKING("ranking", "places_.*|ranks_rough|no_clear_first"),
    SURVEY_METHOD("prevalence-survey#method"),
    SURVEY_LIMITS("prevalence-survey#limits", "strata_.*|survey_weak|survey_often_weak|sampling_error_only|misfit"),
    REASONS_LIMITS("test-reasons#what-these-data-can-and-cannot-determine", "ceiling_only|why_.*|periods_.*");

    private final String section;
    private final Pattern codes;

    HelpTopic(String section) {
        this(section, "");
    }

    HelpTopic(String section, String codes) {
        this.section = section;
        this.codes = Pattern.compile(codes);
    }

    public static HelpTopic of(Method method) {
        return switch (method) {
            case TESTING -> TESTING;
            case POWER -> POWER;
            case COMBINED -> COMBINED;
        };
    }

    /** Returns the first topic that explains the notes with this code, or else the user guide. */
    static HelpTopic ofNote(String code) {
        return Stream.of(values())
                .filter(topic -> topic.codes.matcher(code).matches())
                .findFirst()
                .orElse(GUIDE);
    }

    /** The address, relative to the app's root. */
    public String address() {
        return "help/" + section;
    }
}
