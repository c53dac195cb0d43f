package org.ascertain;

import org.apache.catalina.connector.Connector;
import org.springframework.boot.web.embedded.tomcat.TomcatConnectorCustomizer;
import org.springframework.stereotype.Component;

/** With Tomcat's buffers of 8 kB, a large upload or a chart's data takes eight times as many system calls. */
@Component
class SocketBuffers implements TomcatConnectorCustomizer {
    private static final String BYTES = String.valueOf(1 << 16);

    @Override
    public void customize(Connector connector) {
        connector.setProperty("socket.appReadBufSize", BYTES);
        connector.setProperty("socket.appWriteBufSize", BYTES);
    }
}
