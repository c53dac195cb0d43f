package org.ascertain.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.ascertain.support.BrowserTest;
import org.ascertain.support.Samples;
import org.ascertain.support.Shared;
import org.junit.jupiter.api.Test;

class CorrectPageTest extends BrowserTest {
    /** Drags ρ down with the button held, and returns once the chart has followed. */
    private void dragRhoDown() {
        String before = tab.page.locator("#summary h1").innerText();
        tab.page.locator("#rho-slider").scrollIntoViewIfNeeded();
        BoundingBox slider = tab.page.locator("#rho-slider").boundingBox();
        tab.page.mouse().move(slider.x + slider.width / 2, slider.y + slider.height / 2);
        tab.page.mouse().down();
        tab.page.mouse().move(slider.x + slider.width / 4, slider.y + slider.height / 2);
        tab.expect("#summary h1").not().hasText(before);
    }

    @Test
    void correctsDenmarksOmicronWaveToTheBloodDonorsFigure() {
        tab.open("/")
                .upload(
                        Shared.danish("Test_pos_over_time.csv"),
                        Shared.danish("Test_pos_over_time_antigen.csv"),
                        Shared.danish("serology-omicron.csv"));
        tab.expect("#problem").containsText("Enter the population");
        tab.expect("#population input").isFocused();
        tab.inspect("needs-population");
        tab.type("#population", "5,873,420");
        assertThat(tab.drawn("cumulative", "Corrected", null))
                .as("after one upload and one field")
                .isGreaterThan(tab.drawn("cumulative", "Reported", null));
        tab.type("#from", "2021-11-01");
        tab.type("#to", "2022-04-30");
        tab.expect("#survey-questions").containsText("Yes, all since the epidemic began (assumed)");
        tab.inspect("denmark-questions");
        tab.click("People were infected by then");
        tab.expect("#lag input").hasValue("0");
        tab.expect("#survey-questions").containsText("No, only those since (assumed)");
        tab.expect("#verdicts").containsText("65.5%, 0.5 points below the survey's 66.0% (63.0 to 70.0)");
        assertThat(tab.drawn("cumulative", "Corrected", "2022-03-15")).isCloseTo(0.655, within(0.0005));
        assertThat(tab.drawn("cumulative", "Reported", "2022-03-15")).isCloseTo(0.440, within(0.0005));
        assertThat(tab.drawn("cumulative", "Serology", "2022-03-15")).isCloseTo(0.66, within(1e-6));
        assertThat(new String(tab.download(tab.page.locator("#cumulative .csv")), UTF_8))
                .contains("Serology,2022-03-15,0.66,0.63,0.7");
        tab.upload(Shared.danish("omicron-share.csv"));
        assertThat(tab.drawn("incidence", "Variant, corrected", "2021-12-15"))
                .isBetween(1000.0, 0.6 * tab.drawn("incidence", "Corrected", "2021-12-15"));
        tab.inspect("denmark");
        tab.click("Yes, all since");
        tab.expect("#survey-questions").isHidden();
        tab.expect("#summary").containsText("Agrees with both surveys");
        tab.check("Fit to serology");
        tab.expect("#cumulative .caption").containsText("Combined");
        tab.expect("#summary h1").containsText(Pattern.compile("About 3\\.[5-9] million .* of the population"));
        assertThat(tab.drawn("cumulative", "Reported", "2022-03-15")).isCloseTo(0.440, within(0.0005));
        tab.inspect("denmark-fitted");

        tab.check("Fit to serology");
        dragRhoDown();
        assertThat(tab.drawn("cumulative", "Corrected", "2022-03-15")).isGreaterThan(0.8);
    }

    @Test
    void recoversTheSimulatedExamplesTrueTotal() {
        tab.open("/").inspect("empty");
        tab.upload(Samples.example("much", ""), Samples.example("much", "-serology"));
        tab.type("#population", "6000000");
        tab.type("#from", "2021-10-04");
        tab.type("#to", "2022-05-29");
        double truth = Samples.csv(Samples.text(Samples.example("much", ""))).stream()
                        .mapToDouble(row -> Samples.number(row, "true_infections"))
                        .sum()
                / 6e6;
        assertThat(tab.drawn("cumulative", "Corrected", null)).isCloseTo(truth, withinPercentage(2));
        assertThat(tab.drawn("cumulative", "Reported", null)).isLessThan(0.75 * truth);
        tab.inspect("example");
        tab.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        tab.page.waitForFunction(
                "() => document.getElementById('cumulative').chart.getSortedVisibleDatasetMetas().find(meta => meta.label === 'Serology').data[0].options.backgroundColor === '#ffffff'");
        dragRhoDown();
        assertThat(tab.drawn("cumulative", "Corrected", null)).isGreaterThan(1.2 * truth);
    }

    @Test
    void chartsFollowASliderInPlaceAndKeepTheirZoom() {
        tab.open("/").click("Testland");
        tab.drawn("incidence", "Corrected", null);
        String state =
                "() => { const chart = document.getElementById('incidence').chart; return [chart.id, chart.scales.x.min, chart.scales.x.max]; }";
        Object whole = tab.page.evaluate(state);
        BoundingBox plot = tab.page.locator("#incidence canvas").boundingBox();
        tab.page.mouse().move(plot.x + 150, plot.y + 200);
        tab.page.mouse().down();
        tab.page.mouse().move(plot.x + 300, plot.y + 200, new Mouse.MoveOptions().setSteps(4));
        tab.page.mouse().up();
        tab.expect("#incidence .reset").isVisible();
        Object zoomed = tab.page.evaluate(state);
        dragRhoDown();
        tab.page.mouse().up();
        assertThat(tab.page.evaluate(state)).isEqualTo(zoomed).isNotEqualTo(whole);
        String rho = tab.settle().input("#rho").inputValue();
        tab.expect("#ascertainment .caption").containsText("ρ = " + rho + ",");
        tab.click("Reset zoom");
        assertThat(tab.page.evaluate(state)).isEqualTo(whole);
    }

    @Test
    void aChartBehindAClosedTabIsDrawnOnlyOnceItOpens() {
        tab.open("/").click("Testland");
        tab.expect("ascertain-tabs [role=tab]").hasText(new String[] {"Trend", "Testing", "Methods", "Table", "Notes"});
        tab.expect("ascertain-chart:visible").hasCount(2);
        String found =
                "document.getElementById('ascertainment').chart?.data.datasets.find(set => set.label === 'In all').data[50].y";
        assertThat(tab.page.evaluate(found)).isNull();
        double before = tab.drawn("ascertainment", "In all", "2022-01-06");
        Object drawn = tab.page.evaluate(found);

        tab.page.keyboard().press("End");
        tab.expect("#notes").isVisible();
        tab.type("#rho", "0.25");
        tab.expect("#ascertainment .caption").containsText("ρ = 0.25");
        assertThat(tab.page.evaluate(found)).isEqualTo(drawn);
        assertThat(tab.drawn("ascertainment", "In all", "2022-01-06")).isLessThan(before);
    }

    @Test
    void aSliderSendsOnlyTheSeriesThatChange() {
        tab.open("/").upload("three-years.csv", Samples.threeYears());
        tab.type("#rho", "0.35");
        tab.expect("#ascertainment .caption").containsText("ρ = 0.35");
        String all = (String) tab.page.evaluate(
                "[...document.querySelectorAll('ascertain-chart')].map(chart => chart.spec).join('')");
        String sent = tab.page
                .waitForResponse(
                        response -> response.url().contains("v-r=uidl")
                                && response.text().contains("piece"),
                        () -> tab.type("#rho", "0.4"))
                .text();
        assertThat(sent.length()).isLessThan(all.length() / 2);
        tab.expect("#ascertainment .caption").containsText("ρ = 0.4");
        assertThat(tab.drawn("ascertainment", "Through voluntary tests", null))
                .as("the top of the stacked areas")
                .isCloseTo(tab.drawn("ascertainment", "In all", null), within(1e-6));

        // Where every infection is found the two lines are one, though these three years allow for reinfections.
        tab.type("#rho", "1");
        tab.expect("#cumulative .subtitle").containsText("infected twice count once");
        tab.expect("#cumulative .caption").containsText("ρ = 1,");
        assertThat(tab.drawn("cumulative", "Reported", null)).isEqualTo(tab.drawn("cumulative", "Corrected", null));
    }

    @Test
    void downloadsAgreeWithTheApiAndTheImageHasContent() throws IOException {
        tab.open("/").click("Fewtestia");
        tab.expect("#summary").containsText("rests mostly on the assumed ρ");
        assertThat(tab.downloadCsv())
                .isEqualTo(client().csv()
                        .post("/api/v1/corrections", "cases", Samples.example("little", ""))
                        .body());
        byte[] png = tab.download(tab.page.locator("#cumulative .png"));
        Files.write(Files.createDirectories(Path.of("target/screenshots")).resolve("export.png"), png);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        assertThat(image.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
        assertThat(Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                        .filter(pixel -> pixel == 0xFF0067A5)
                        .count())
                .isGreaterThan(2000);
        tab.openTab("Table");
        tab.expect("vaadin-grid").containsText("2021-10-04");
    }

    @Test
    void displaySwitchesChangeTheScale() {
        tab.open("/").click("Testland");
        double mean = tab.drawn("incidence", "Reported", "2022-01-06");
        tab.check("Weekly");
        tab.check("Per 100,000");
        tab.expect("#incidence .subtitle").containsText("Per 100,000 people a week");
        assertThat(tab.drawn("incidence", "Reported", "2022-01-06")).isCloseTo(7 * mean / 60, withinPercentage(0.001));
    }

    @Test
    void badInputGetsAMessageAndLosesNothing() {
        tab.open("/").click("Testland");
        String headline = tab.page.locator("#summary h1").innerText();
        tab.drop("<b>empty.csv", "");
        tab.expect(".drop-zone .callout").containsText("<b>empty.csv: The file is empty");
        tab.type("#rho", "1.5");
        tab.expect("#rho").containsText("at most 1");
        tab.expect("#summary h1").hasText(headline);
        for (String before : new String[] {"", "2021-10-04"}) {
            tab.type("#from", before);
            tab.expect("#from").not().hasAttribute("invalid", "");
            tab.type("#from", "01/12/2021");
            tab.expect("#from[invalid]").containsText("Write a date that exists");
            tab.expect("#from input").hasValue("01/12/2021");
            tab.expect("#summary h1").hasText(headline);
        }
        tab.type("#population", "1000");
        tab.expect("#problem").containsText("must be above");
        tab.type("#population", "");
        tab.expect("#summary h1").hasText(headline);
        tab.page.reload();
        tab.expect("#summary h1").hasText(headline);
    }

    @Test
    void aSurveyCanBeTypedIn() {
        tab.open("/").click("Testland");
        tab.click("Type in a survey");
        tab.type("Sampled on, or from", "2022-03-20");
        tab.type("Number positive", "20");
        tab.type("Number tested", "120");
        tab.type("Sensitivity (%)", "90");
        tab.type("Specificity (%)", "99");
        tab.inspect("survey-dialog");
        tab.click("Add");
        tab.expect("#verdicts").containsText("17.6% (11.3 to 26.2)");
    }
}
