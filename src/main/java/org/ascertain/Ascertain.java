package org.ascertain;

import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;

/** Starts the app. */
@SpringBootApplication
public class Ascertain {
    public static void main(String[] args) {
        SpringApplication.run(Ascertain.class, args);
    }

    @EventListener
    void announce(ApplicationReadyEvent event) {
        var environment = event.getApplicationContext().getEnvironment();
        LoggerFactory.getLogger(Ascertain.class)
                .info("Ascertain is ready at http://localhost:{}/", environment.getProperty("local.server.port"));
    }
}
