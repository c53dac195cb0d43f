package org.ascertain.analysis.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ascertain.support.MockOwid;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OwidDownloadTest {
    private final MockOwid server = new MockOwid();
    private final OwidDownload download = new OwidDownload(server.address(), Duration.ofSeconds(1));

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void reportsProgressAndCanBeCancelled() {
        server.serve(200, "x".repeat(600_000));
        List<Long> seen = new ArrayList<>();
        assertThat(download.fetch((bytes, total) -> seen.add(bytes)).size()).isEqualTo(600_000);
        assertThat(seen).isSorted().contains(0L, 600_000L);
        assertThatThrownBy(() -> download.fetch((bytes, total) -> bytes == 0)).hasMessageContaining("cancelled");
    }

    @Test
    void saysWhatWentWrong() {
        server.serve(404, "gone");
        assertThatThrownBy(() -> download.fetch((bytes, total) -> true))
                .hasMessageContainingAll("error 404", server.address().toString());
        server.serve(exchange -> {
            exchange.sendResponseHeaders(200, 1000);
            exchange.getResponseBody().write(new byte[10]);
            exchange.getResponseBody().flush();
        });
        assertThatThrownBy(() -> download.fetch((bytes, total) -> true)).hasMessageContaining("did not answer in time");
        server.close();
        assertThatThrownBy(() -> download.fetch((bytes, total) -> true)).hasMessageContaining("offline");
    }
}
