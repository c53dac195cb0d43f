package org.ascertain.access;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/** Slows guessing. After five failures for a name, each try must wait twice as long as the last, up to five minutes. */
final class SignInBrake extends OncePerRequestFilter {
    private static final int FREE_TRIES = 5;
    private static final long LONGEST_SECONDS = 300;
    private final Cache<String, Tries> tries = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofHours(1))
            .maximumSize(100_000)
            .build();

    private record Tries(int count, Instant next) {}

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getMethod().equals("POST") || !Refusals.path(request).equals("/login");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        long wait = admit(requireNonNullElse(request.getParameter("username"), ""));
        if (wait > 0) {
            response.setHeader(HttpHeaders.RETRY_AFTER, String.valueOf(wait));
            Refusals.send(
                    request,
                    response,
                    HttpStatus.TOO_MANY_REQUESTS,
                    "Too many failed attempts to sign in. Wait " + wait + " seconds, go back, and try again.");
        } else {
            chain.doFilter(request, response);
        }
    }

    void succeeded(String name) {
        tries.invalidate(key(name));
    }

    /** A try counts before its password is checked, so that many at once gain nothing. Returns the seconds to wait. */
    private synchronized long admit(String name) {
        Instant now = Instant.now();
        Tries before = requireNonNullElse(tries.getIfPresent(key(name)), new Tries(0, now));
        if (now.isBefore(before.next)) {
            return Duration.between(now, before.next).toSeconds() + 1;
        }
        int count = before.count + 1;
        tries.put(
                key(name),
                new Tries(
                        count,
                        now.plusSeconds(
                                count < FREE_TRIES
                                        ? 0
                                        : Math.min(LONGEST_SECONDS, 5L << Math.min(10, count - FREE_TRIES)))));
        return 0;
    }
    /** As the sign-in form matches names. */
    private static String key(String name) {
        return name.trim().substring(0, Math.min(200, name.trim().length())).toLowerCase(Locale.ROOT);
    }
}
