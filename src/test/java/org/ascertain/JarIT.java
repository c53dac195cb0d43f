package org.ascertain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.ascertain.support.Client;
import org.ascertain.support.Jar;
import org.ascertain.support.Tab;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar as users run it, under a small heap, a Turkish locale and a far time zone. */
class JarIT {
    @TempDir
    static Path folder;

    private static Jar jar;
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        jar = new Jar(
                folder, "-Xmx512m", "-Duser.language=tr", "-Duser.country=TR", "-Duser.timezone=Pacific/Kiritimati");
        client = jar.client();
    }

    @AfterAll
    static void stop() {
        jar.close();
    }

    @Test
    void runsFromAnyFolderWithItsExamples() {
        assertThat(client.get("/actuator/health").status()).isEqualTo(200);
        try (Tab tab = new Tab(client.base())) {
            tab.open("/").click("Testland");
            tab.expect("#headline").containsText("4.24 million infections");
            assertThat(tab.drawn("cumulative", "Serology", "2022-04-18")).isBetween(0.6, 0.8);
            assertThat(new String(tab.download(tab.page.getByText("Download CSV")), UTF_8))
                    .contains(",reported,reported");
        }
    }
}
