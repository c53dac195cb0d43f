package org.ascertain.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.Cookie;
import java.nio.file.Path;
import java.util.List;
import org.ascertain.Ascertain;
import org.ascertain.support.Tab;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.security.crypto.bcrypt.BCrypt;

/** An open tab gets its work back after losing its server or its session, and shows no stale result meanwhile. */
class RecoveryTest {

    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = {"local", "team"})
    void anOpenTabRecovers(String mode) {
        ConfigurableApplicationContext app = start(mode, "0");
        String port = app.getEnvironment().getRequiredProperty("local.server.port");
        String base = "http://localhost:" + port;
        try (Tab tab = new Tab(base)) {
            tab.page.setDefaultTimeout(40_000);
            tab.page.navigate(base);
            signIn(tab, mode);
            tab.click("Testland");
            tab.page.waitForURL("**/?a=*");
            String address = tab.page.url();
            double before = tab.drawn("cumulative", "Corrected", null);

            // The network fails for a while: the change arrives late, and the veil stays until it does.
            tab.page.route("**/*", Route::abort);
            enter(tab, "0.42");
            expectVeil(tab);
            tab.photograph("connection-lost");
            tab.page.unroute("**/*");
            tab.page.waitForCondition(() -> tab.page.locator("#connection").count() == 0);
            double result = tab.drawn("cumulative", "Corrected", null);
            assertThat(result).isNotEqualTo(before);
            tab.expect("#saved").hasText("Saved");

            // The session ends: by a sign-out in another tab, or as one that has expired.
            // The tab may notice and leave at any moment, so the next change is a message that only the old page obeys.
            tab.page.evaluate("""
                    () => {
                      window.old = new BroadcastChannel('rho');
                      window.old.onmessage = ({ data }) => {
                        const input = document.querySelector('#rho input');
                        input.value = data;
                        for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
                      };
                    }""");
            try (Page other = tab.page.context().newPage()) {
                if (mode.equals("team")) {
                    other.navigate(base + "/logout");
                    other.locator("button[type=submit]").click();
                    other.waitForURL("**/login*");
                } else {
                    other.navigate(base + "/static/icon.svg");
                    tab.page.context().addCookies(List.of(new Cookie("JSESSIONID", "expired").setUrl(base)));
                }
                other.evaluate("new BroadcastChannel('rho').postMessage('0.9')");
            }
            expectRecovery(tab, mode, address, result);

            // The server restarts while the tab is left alone.
            tab.page.evaluate("window.old = true");
            app.close();
            expectVeil(tab);
            app = start(mode, port);
            expectRecovery(tab, mode, address, result);
            tab.errors.removeIf(error -> error.matches("(?s).*(Failed to load resource|WebSocket).*"));
        } finally {
            app.close();
        }
    }

    private ConfigurableApplicationContext start(String mode, String port) {
        return new SpringApplicationBuilder(Ascertain.class)
                .run(
                        "--server.port=" + port,
                        "--ascertain.home=" + home,
                        "--ascertain.warm-up=false",
                        "--ascertain.access.mode=" + mode,
                        "--ascertain.access.accounts.ada=" + BCrypt.hashpw("secret", BCrypt.gensalt(4)));
    }

    private static void enter(Tab tab, String rho) {
        tab.input("#rho").fill(rho);
        tab.input("#rho").press("Enter");
    }

    private static void signIn(Tab tab, String mode) {
        if (mode.equals("team")) {
            tab.page.locator("[name=username]").fill("ada");
            tab.page.locator("[name=password]").fill("secret");
            tab.page.locator("button[type=submit]").click();
        }
    }

    private static void expectVeil(Tab tab) {
        tab.expect("#connection").containsText("The connection is lost");
        tab.expect("main[inert]").hasCSS("opacity", "0.3");
    }

    private static void expectRecovery(Tab tab, String mode, String address, double result) {
        tab.page.waitForFunction("!window.old");
        signIn(tab, mode);
        tab.expect("#rho input").hasValue("0.42");
        assertThat(tab.drawn("cumulative", "Corrected", null)).isEqualTo(result);
        assertThat(tab.page.url()).isEqualTo(address);
        tab.expect("#connection").hasCount(0);
    }
}
