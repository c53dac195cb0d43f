package org.ascertain.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import org.ascertain.support.BrowserTest;
import org.ascertain.support.Samples;
import org.ascertain.support.Shared;
import org.junit.jupiter.api.Test;

class ScarcityPageTest extends BrowserTest {
    private void uploadRows(String file, String place) {
        List<String> lines =
                Samples.text(Shared.path("data/world/" + file)).lines().toList();
        tab.upload(
                file,
                lines.get(0) + "\n"
                        + lines.stream()
                                .filter(line -> line.startsWith(place + ","))
                                .collect(Collectors.joining("\n")));
    }

    private double limit(int side, String date) {
        return Samples.csv(new String(tab.download(tab.page.locator("#cumulative .csv")), UTF_8)).stream()
                .filter(row -> row.get(0).equals("95% interval") && row.get(1).equals(date))
                .mapToDouble(row -> Double.parseDouble(row.get(3 + side)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void kenyasIntervalHoldsItsBloodDonorsWithNoSetting() {
        tab.open("/");
        uploadRows("weekly.csv", "Kenya");
        tab.expect("#summary").containsText("This allows for scarce testing");
        // The donors were sampled around 2021-02-07, and reflect the cases of a fortnight before.
        assertThat(0.485).isBetween(limit(0, "2021-01-24"), limit(1, "2021-01-24"));
        assertThat(tab.drawn("cumulative", "Paper's plain formula", "2021-01-24"))
                .isCloseTo(0.0036, within(0.0003));
        tab.inspect("kenya");
        // A week is drawn on its middle day.
        double atHalf = tab.drawn("incidence", "Corrected", "2021-01-20");
        tab.type("#rho", "0.25");
        assertThat(tab.drawn("incidence", "Corrected", "2021-01-20")).isGreaterThan(1.3 * atHalf);
        tab.type("#rho", "0.5");

        uploadRows("serology.csv", "Kenya");
        tab.click("Show the plain result");
        tab.expect("#summary .doubt >> nth=0").containsText("of February 2021, found 48.5%");
        tab.expect("#summary").containsText("probably too low");
        tab.inspect("kenya-plain");
        tab.click("Fit to serology");
        tab.expect("#cumulative .caption").containsText("Combined");
        assertThat(tab.drawn("cumulative", "Corrected", "2021-01-24")).isCloseTo(0.485, within(0.06));
    }

    @Test
    void italyIsNamedOfferedItsPopulationAndToldWhereMethodsDisagree() {
        tab.open("/").upload(Shared.path("data/agencies/italy-dpc/dpc-covid19-ita-andamento-nazionale.csv"));
        tab.click("Use 60,");
        tab.expect("#summary").containsText("Italy · 2020");
        tab.expect("#tiles").containsText("(a recent figure)");
        tab.upload("survey.csv", "start,end,estimate_percent,lower,upper\n2020-05-25,2020-07-15,2.5,2.3,2.6\n");
        tab.check("Fit to serology");
        tab.expect("#method").containsText("Combined");
        tab.expect("#summary").not().containsText("disagree");
        tab.pick(tab.page.locator("#method"), "Testing intensity");
        tab.expect("#summary .trust").containsText("disagree beyond this interval");
        tab.inspect("italy");
    }

    @Test
    void anotherDiseaseTurnsOffWhatWasLearntFromCovid() {
        tab.open("/").click("Scarcia");
        tab.expect("#summary").containsText("allows for scarce testing");
        tab.pick(tab.page.locator("#disease"), "Another disease");
        tab.expect("#summary").containsText("assumes that everyone with symptoms is found");
        tab.expect("#summary").not().containsText("allows for scarce testing");
        tab.expect("#country").isHidden();
        tab.pick(tab.page.locator("#disease"), "Influenza");
        tab.expect("#serialMean input").hasAttribute("placeholder", "2.6");
        tab.openTab("Trend");
        tab.expect("#rt").isVisible();
        tab.pick(tab.page.locator("#disease"), "Dengue");
        tab.expect("#trend").containsText("no Rt for dengue");
        tab.expect("#rt").isHidden();
        tab.inspect("disease");
    }
}
