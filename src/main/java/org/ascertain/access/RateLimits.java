package org.ascertain.access;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/** Counts uploads for each person and share pages for each address, minute by minute. It runs after sign-in is checked. */
@org.springframework.stereotype.Component
class RateLimits extends OncePerRequestFilter {
    private final Cache<String, AtomicInteger> counts = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(1))
            .maximumSize(100_000)
            .build();
    private final AccessSettings settings;
    private final People people;

    RateLimits(AccessSettings settings, People people) {
        this.settings = settings;
        this.people = people;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String path = Refusals.path(request);
        boolean upload =
                request.getMethod().equals("POST") && (path.startsWith("/api/") || path.startsWith("/VAADIN/dynamic/"));
        if (upload
                ? exceeds("upload " + people.find().orElse(""), settings.uploadLimit())
                : path.startsWith("/s/") && exceeds("share " + request.getRemoteAddr(), settings.shareViewLimit())) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "60");
            Refusals.send(
                    request,
                    response,
                    HttpStatus.TOO_MANY_REQUESTS,
                    "Past the limit of "
                            + (upload ? settings.uploadLimit() + " uploads" : settings.shareViewLimit() + " views")
                            + " a minute. Wait a minute, and try again.");
        } else {
            chain.doFilter(request, response);
        }
    }

    private boolean exceeds(String key, int limit) {
        return requireNonNull(counts.get(key, unused -> new AtomicInteger())).incrementAndGet() > limit;
    }
}
