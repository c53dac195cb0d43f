package org.ascertain.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.ascertain.support.BrowserTest;
import org.junit.jupiter.api.Test;

class OtherPagesTest extends BrowserTest {
    @Test
    void theTrustLineAndTheNavigationLeadToTheManual() {
        tab.open("/")
                .expect(".examples button:has-text('Hibernalia') .sparkline svg")
                .isVisible();
        tab.click("Testland");
        var opened = tab.page
                .context()
                .waitForPage(() -> tab.page.locator(".trust .why").click());
        assertThat(opened.locator(":target").innerText()).isEqualTo("Agreement");
        opened.close();
        tab.photograph("help-links");
        tab.follow("Help");
        tab.expect("main h1").hasText("Help");
        tab.inspect("help");
        tab.follow("User guide");
        tab.page.waitForFunction(
                "document.images.length > 0 && [...document.images].every(image => image.naturalWidth > 0)");
        tab.inspect("help-page");
        assertThat(client().get("/help/nowhere").status()).isEqualTo(404);
    }

    @Test
    void theApisDescriptionAndAWrongAddressBothLeadBack() {
        tab.open("/nowhere").expect("main h1").hasText("There is no such page");
        tab.inspect("not-found");
        tab.follow("API");
        tab.expect("#swagger-ui").containsText("/api/v1/corrections");
        tab.inspect("api");
        tab.follow("← Ascertain");
        tab.expect("main h1").hasText("How many were really infected?");
    }
}
