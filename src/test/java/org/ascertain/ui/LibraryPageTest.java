package org.ascertain.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ascertain.support.BrowserTest;
import org.ascertain.support.Samples;
import org.ascertain.support.Tab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryPageTest extends BrowserTest {
    private static final String FILE = Samples.daily("date,cases,tests,population", "30,3000,100000", "10,900,100000");

    private Locator item(String shelf, String name) {
        return tab.page.locator("#" + shelf + " .item").filter(new Locator.FilterOptions().setHasText(name));
    }

    @Test
    void workIsSavedRenamedReplacedReopenedAndDeleted() {
        tab.open("/").upload("<img src=x>.csv", FILE);
        tab.click("Save");
        tab.type("Name", "<script>=1+1");
        tab.follow("Library");
        item("analyses", "<script>=1+1").getByText("Rename").click();
        tab.type("Name", "=2+2 <b>");
        item("datasets", "<img src=x>.csv").getByText("Delete").click();
        tab.expect("vaadin-notification-container").containsText("Saved analyses need this data set");
        item("datasets", "<img src=x>.csv").getByText("Replace").click();
        tab.page
                .locator("vaadin-dialog-overlay input[type=file]")
                .setInputFiles(new FilePayload("staff.csv", "text/csv", "name,phone\nA,123\n".getBytes(UTF_8)));
        tab.expect("vaadin-dialog-overlay .callout").containsText("does not seem to hold the old one's cases, tests");
        tab.page
                .locator("vaadin-dialog-overlay input[type=file]")
                .setInputFiles(
                        new FilePayload("new.csv", "text/csv", (FILE + "2021-01-06,20,1000,100000\n").getBytes(UTF_8)));
        tab.expect("vaadin-notification-container").containsText("was replaced");
        assertThat(new String(tab.download(item("datasets", "<img src=x>.csv").getByText("Download")), UTF_8))
                .endsWith("20,1000,100000\n");
        tab.inspect("library");
        item("analyses", "=2+2 <b>").getByText("Open").click();
        tab.click("Open anyway");
        tab.expect("#summary").containsText("60 reported cases");
        tab.follow("Library");
        byte[] export = tab.download(tab.page.getByText("Export everything"));
        item("analyses", "=2+2 <b>").getByText("Delete").click();
        tab.page.locator("[slot=confirm-button]").click();
        tab.expect("#analyses").not().containsText("=2+2 <b>");
        tab.click("Import");
        tab.page
                .locator("vaadin-dialog-overlay input[type=file]")
                .setInputFiles(new FilePayload("library.zip", "application/zip", export));
        tab.expect("#analyses").containsText("=2+2 <b>");
    }

    @Test
    void aSharedPageKeepsTheSendersViewAndLetsTheReaderTryOtherValues(@TempDir Path folder) throws IOException {
        tab.open("/").click("Testland");
        tab.check("Weekly");
        double sent = tab.drawn("cumulative", "Corrected", null);
        tab.page.evaluate(
                "document.getElementById('incidence').zoom = { min: Date.parse('2021-12-01'), max: Date.parse('2022-02-01') }");
        String link = tab.share();
        tab.expect("vaadin-dialog-overlay .callout").containsText("a link works only here");
        tab.inspect("share-dialog");
        Path file = Files.write(
                folder.resolve("report.html"), tab.download(tab.page.getByText("Download as one HTML file")));
        tab.click("Close");
        tab.type("#rho", "0.9");
        try (Tab reader = new Tab(client().base())) {
            assertThat(reader.open(link).drawn("cumulative", "Corrected", null)).isEqualTo(sent);
            reader.expect("#incidence .subtitle").containsText("a week");
            reader.expect("#incidence .reset").isVisible();
            reader.inspect("shared");
            byte[] pdf = reader.page.pdf(new com.microsoft.playwright.Page.PdfOptions()
                    .setFormat("A4")
                    .setPath(Path.of("target/screenshots/report.pdf")));
            assertThat(new String(pdf, StandardCharsets.ISO_8859_1)).containsPattern("/Type /Pages\\s+/Count 1\\b");
            reader.page.locator("#try-rho").fill("0.25");
            reader.expect(".reader-tools .callout").containsText("trying other assumptions");
            assertThat(reader.drawn("cumulative", "Corrected", null)).isGreaterThan(1.3 * sent);
            reader.click("Back to the sender");
            assertThat(reader.drawn("cumulative", "Corrected", null)).isEqualTo(sent);
            reader.open(link + "/embed").expect("ascertain-chart").hasCount(2);
            reader.page.context().setOffline(true);
            reader.page.navigate(file.toUri().toString());
            assertThat(reader.drawn("cumulative", "Corrected", null)).isEqualTo(sent);
        }
    }

    @Test
    void aComparisonCanBeSharedAndTried() {
        tab.open("/compare").click("Compare the simulated countries");
        String conclusion = tab.page.locator("#summary h1").innerText();
        tab.open(tab.share()).expect("#summary h1").hasText(conclusion);
        tab.page.locator("#try-rho").fill("0.1");
        tab.expect("#summary h1").not().hasText(conclusion);
    }

    @Test
    void twoTabsShowOneAnalysis() {
        tab.open("/").click("Testland");
        var second = tab.page.context().newPage();
        second.navigate(client().base());
        second.locator("#summary h1").waitFor();
        tab.type("#rho", "1");
        second.getByText("1.0 for each reported case").waitFor();
        assertThat(second.locator("#rho input").inputValue()).isEqualTo("1");
    }
}
