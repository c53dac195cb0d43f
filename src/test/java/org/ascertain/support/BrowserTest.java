package org.ascertain.support;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test in a real browser, as a new visitor each time. */
public abstract class BrowserTest extends AppTest {
    protected Tab tab;

    @BeforeEach
    void openBrowser() {
        tab = Tab.withCachedScripts(client().base());
    }

    @AfterEach
    void closeBrowser() {
        tab.close();
    }
}
