package org.ascertain.ui;

import java.util.stream.Collectors;
import org.ascertain.support.BrowserTest;
import org.ascertain.support.Samples;
import org.ascertain.support.Shared;
import org.junit.jupiter.api.Test;

class SentinelPageTest extends BrowserTest {
    @Test
    void swabsAreComparedAndRankedByTrendWithoutPopulations() {
        tab.open("/compare")
                .upload(
                        "sentinel.csv",
                        Samples.text(Shared.path("data/agencies/ecdc-erviss/sentinelTestsDetectionsPositivity.csv"))
                                .lines()
                                .filter(line -> line.startsWith("survtype")
                                        || line.matches(".*,(Czechia|Denmark),[^,]*,RSV,.*"))
                                .collect(Collectors.joining("\n")));
        tab.expect("#summary").containsText("Sentinel swabs come from a population of unknown size");
        tab.expect("#disease").containsText("RSV");
        tab.expect("#side1-population").isHidden();
        tab.inspect("sentinel-compare");
        tab.click("Rank the places");
        tab.page.waitForURL("**/compare/all*");
        tab.expect("#trends").containsText("Denmark");
    }
}
