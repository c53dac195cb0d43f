package org.ascertain;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.ascertain.support.Client;
import org.ascertain.support.Jar;
import org.ascertain.support.Samples;
import org.ascertain.support.Tab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What survives kill -9, on the embedded store. */
class RestartIT {
    @TempDir
    Path folder;

    @Test
    void savedWorkLinksAndWorkInProgressSurviveAKill() throws Exception {
        Jar first = new Jar(folder);
        Client client = first.client();
        try (first;
                Tab sender = new Tab(client.base())) {
            sender.open("/").click("Testland");
            sender.type("#rho", "0.42");
            sender.click("Save");
            sender.type("Name", "Before the kill");
            double sent = sender.drawn("cumulative", "Corrected", null);
            String link = sender.share();
            sender.click("Close");
            sender.type("#rho", "0.77");
            try (Jar rival = new Jar(folder)) {
                assertThat(rival.process().waitFor()).isNotZero();
                assertThat(rival.log()).contains("Another Ascertain is already using this library");
            }
            sender.page.navigate("about:blank");
            String lastLink = client.share("cases", Samples.example("little", ""));
            first.close();
            try (Jar second = new Jar(
                            folder, "--server.port=" + URI.create(client.base()).getPort());
                    Tab reader = new Tab(second.client().base())) {
                assertThat(client.get(lastLink + "/data.csv").csv()).hasSize(238);
                assertThat(reader.open(link).drawn("cumulative", "Corrected", null))
                        .isEqualTo(sent);
                sender.open("/").expect("#rho input").hasValue("0.77");
                sender.follow("Library");
                sender.expect("#analyses").containsText("Before the kill");
                sender.page
                        .locator("#shares .item")
                        .filter(new Locator.FilterOptions().setHasText("Before the kill"))
                        .getByText("Revoke")
                        .click();
                sender.page.locator("[slot=confirm-button]").click();
                sender.expect("#shares .item").hasCount(1);
                assertThat(reader.page.reload().status()).isEqualTo(404);
                reader.errors.removeIf(error -> error.contains("404"));
            }
        }
    }

    @Test
    void localModeRefusesToListenBeyondLoopback() throws Exception {
        try (Jar jar = new Jar(folder, "--server.address=0.0.0.0")) {
            assertThat(jar.process().waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(jar.log()).contains("allow-network-without-sign-in").doesNotContain("ready at");
        }
    }
}
