package org.ascertain.ui;

import org.ascertain.support.BrowserTest;
import org.junit.jupiter.api.Test;

class OtherPagesTest extends BrowserTest {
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
