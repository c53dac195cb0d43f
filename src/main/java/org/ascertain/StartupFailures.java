package org.ascertain;

import java.sql.SQLException;
import org.ascertain.access.UnsafeSettings;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Explains the failures to start that an operator can mend, in place of a stack trace. */
@Order(Ordered.HIGHEST_PRECEDENCE)
class StartupFailures implements FailureAnalyzer {
    private static final int H2_ALREADY_OPEN = 90020;

    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnsafeSettings) {
                return new FailureAnalysis("The settings are not safe.", cause.getMessage(), cause);
            }
            if (cause instanceof SQLException sql && sql.getErrorCode() == H2_ALREADY_OPEN) {
                return new FailureAnalysis(
                        "Another Ascertain is already using this library.",
                        "Stop it, choose another ascertain.home, or use PostgreSQL for several instances.",
                        cause);
            }
        }
        return null;
    }
}
