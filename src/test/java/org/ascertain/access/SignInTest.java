package org.ascertain.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ascertain.Ascertain;
import org.ascertain.support.Client;
import org.ascertain.support.MockProvider;
import org.ascertain.support.Samples;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;

/** Signing in and out over HTTP, with an app that starts while its provider is down. */
@ExtendWith(OutputCaptureExtension.class)
class SignInTest {
    private static final String HASH = new BCryptPasswordEncoder(4).encode("right");
    private static final String START = "/oauth2/authorization/agency";

    @TempDir
    static Path folder;

    private static MockProvider provider;
    private static ConfigurableApplicationContext app;

    /** Keeps cookies and follows redirects, as a browser does. */
    private static final class Visitor {
        private final HttpClient http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(new CookieManager())
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
        private final String base;

        Visitor(ConfigurableApplicationContext app) {
            base = client(app).base();
        }

        HttpResponse<String> get(String path) throws Exception {
            return send(HttpRequest.newBuilder(URI.create(base + path)));
        }

        HttpResponse<String> submit(String path, String fields) throws Exception {
            Matcher csrf = Pattern.compile("name=\"_csrf\"[^>]*value=\"([^\"]+)")
                    .matcher(get(path).body());
            assertThat(csrf.find()).isTrue();
            return send(HttpRequest.newBuilder(URI.create(base + path))
                    .header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString(fields + "_csrf=" + csrf.group(1))));
        }

        HttpResponse<String> signIn(String name) throws Exception {
            return submit("/login", "username=" + URLEncoder.encode(name, UTF_8) + "&password=right&");
        }

        boolean isSignedIn() throws Exception {
            return get("/library").uri().getPath().equals("/library");
        }

        private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
            return http.send(request.header("Accept", "text/html").build(), HttpResponse.BodyHandlers.ofString());
        }
    }

    @BeforeAll
    static void start() throws Exception {
        provider = new MockProvider("someone");
        provider.setDown(true);
        Path file = Files.writeString(folder.resolve("team.properties"), "ascertain.access.accounts.søren=" + HASH);
        String oidc = "--spring.security.oauth2.client.";
        app = run(
                "main",
                "--spring.config.additional-location=" + file,
                "--ascertain.access.token-max-age=2d",
                oidc + "provider.agency.issuer-uri=" + provider.issuer(),
                oidc + "registration.agency.client-id=ascertain",
                oidc + "registration.agency.client-secret=unused",
                oidc + "registration.agency.scope=openid");
    }

    private static ConfigurableApplicationContext run(String home, String... options) {
        return SpringApplication.run(
                Ascertain.class,
                Stream.concat(
                                Stream.of(options),
                                Stream.of(
                                        "--server.port=0",
                                        "--ascertain.home=" + folder.resolve(home),
                                        "--ascertain.warm-up=false",
                                        "--ascertain.access.mode=team",
                                        "--ascertain.access.accounts.jane.doe@agency.org=" + HASH))
                        .toArray(String[]::new));
    }

    private static Client client(ConfigurableApplicationContext app) {
        return new Client(app.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    @AfterEach
    void mendProvider() {
        provider.setFault(MockProvider.Fault.NONE);
    }

    @AfterAll
    static void stop() {
        app.close();
        provider.close();
    }

    @Test
    void accountsSignInUnderTheirOwnAndTheirFormerNames() throws Exception {
        for (String name : List.of("jane.doe@agency.org", "jane.doeagency.org", "søren", "SØREN", "sren")) {
            Visitor visitor = new Visitor(app);
            visitor.signIn(name);
            assertThat(visitor.isSignedIn()).as(name).isTrue();
            assertThat(visitor.submit("/logout", "").body()).contains("You have been signed out");
        }
        assertThat(new Visitor(app).signIn("sören").body()).contains("Invalid credentials");
    }

    @Test
    void theManualAndItsPicturesOpenAfterSigningIn() throws Exception {
        Visitor visitor = new Visitor(app);
        assertThat(visitor.get("/help/trend").uri()).hasPath("/login");
        assertThat(visitor.signIn("søren").body()).contains("<title>Trend · Ascertain</title>");
        assertThat(visitor.get("/help/images/correct.png").headers().firstValue("Content-Type"))
                .hasValue("image/png");
    }

    @Test
    void anOutageStopsOnlySigningInThroughTheProvider() throws Exception {
        provider.setDown(true);
        String link = client(app)
                .with("Authorization", "Bearer " + app.getBean(ApiTokens.class).create("account:sren", "script"))
                .share("cases", Samples.example("much", ""), "name", "Public");
        assertThat(client(app).get(link).status()).isEqualTo(200);
        Visitor visitor = new Visitor(app);
        assertThat(visitor.get("/login").body()).contains(START);
        assertThat(visitor.get(START).body()).contains("provider cannot be reached");
        provider.setDown(false);
        provider.failMidway();
        assertThat(visitor.get(START).body()).contains("provider cannot be reached");
        provider.setDown(false);
        visitor.get(START);
        assertThat(visitor.isSignedIn()).isTrue();
        provider.setDown(true);
        assertThat(new Visitor(app).get(START).statusCode()).isEqualTo(503);
        assertThat(visitor.submit("/logout", "").body()).contains("may still be signed in there");
        assertThat(visitor.isSignedIn()).isFalse();
    }

    @Test
    @Timeout(60)
    void aStalledProviderEndsTheSignInWithAMessage(CapturedOutput log) throws Exception {
        provider.setDown(false);
        List<FutureTask<HttpResponse<String>>> answers = new ArrayList<>();
        for (String path : List.of("/token", "/keys", "/user")) {
            provider.stallOnce(path);
            FutureTask<HttpResponse<String>> answer = new FutureTask<>(() -> new Visitor(app).get(START));
            answers.add(answer);
            new Thread(answer).start();
            Awaitility.await().until(provider::hasStalled);
        }
        for (FutureTask<HttpResponse<String>> answer : answers) {
            assertThat(answer.get().statusCode()).isEqualTo(503);
            assertThat(answer.get().body()).contains("provider cannot be reached");
        }
        assertThat(log.getOut())
                .contains(
                        "invalid_token_response", "invalid_id_token", "invalid_user_info_response", "within 5 seconds");
    }

    @ParameterizedTest
    @CsvSource({
        "BAD_SIGNATURE, Invalid signature",
        "OTHER_AUDIENCE, aud=[another-app]",
        "SECRET_REFUSED_WITH_400, Check client-id and client-secret",
        "SECRET_REFUSED_WITH_401, (HTTP 401). Check client-id and client-secret"
    })
    void aRefusedSignInLogsItsCauseAndNoSecret(MockProvider.Fault fault, String cause, CapturedOutput log)
            throws Exception {
        provider.setDown(false);
        provider.setFault(fault);
        int before = log.getOut().length();
        Visitor visitor = new Visitor(app);
        assertThat(visitor.get(START).uri()).hasPath("/login").hasQuery("error");
        assertThat(visitor.isSignedIn()).isFalse();
        assertThat(log.getOut().substring(before))
                .contains(cause)
                .doesNotContain("someone", "unused", "granted", "eyJ");
    }

    @Test
    void signingOutReachesAProviderThatOffersIt() throws Exception {
        provider.setDown(false);
        for (boolean offered : List.of(true, false)) {
            provider.setOffersSignOut(offered);
            Visitor visitor = new Visitor(app);
            visitor.get(START);
            assertThat(visitor.submit("/logout", "").body()).contains("You have been signed out");
            assertThat(visitor.isSignedIn()).isFalse();
            assertThat(provider.signOuts()).singleElement().asString().startsWith("ey");
        }
    }

    @Test
    void tokensExpire() {
        ApiTokens tokens = app.getBean(ApiTokens.class);
        Client script =
                client(app).with("Authorization", "Bearer " + tokens.create("account:jane.doeagency.org", "script"));
        ApiTokens.Entry entry = tokens.list("account:jane.doeagency.org").get(0);
        assertThat(Duration.ofMillis(entry.expires() - entry.created())).hasDays(2);
        assertThat(script.get("/api/v1/analyses").status()).isEqualTo(200);
        app.getBean(JdbcClient.class)
                .sql("UPDATE api_tokens SET expires = created WHERE id = ?")
                .param(entry.id())
                .update();
        assertThat(script.get("/api/v1/analyses").problem(401)).contains("expired");
    }

    @Test
    void aBusySessionEndsAndItsWebSocketCloses() throws Exception {
        try (ConfigurableApplicationContext brief = run("brief", "--ascertain.access.session-max-age=6s")) {
            Visitor visitor = new Visitor(brief);
            visitor.signIn("jane.doe@agency.org");
            Matcher push = Pattern.compile("Vaadin-Push-ID\":\"([^\"]+)")
                    .matcher(visitor.get("/?v-r=init&location=library").body());
            assertThat(push.find()).isTrue();
            CompletableFuture<Integer> closed = new CompletableFuture<>();
            visitor.http
                    .newWebSocketBuilder()
                    .buildAsync(
                            URI.create(visitor.base.replace("http", "ws")
                                    + "/VAADIN/push?v-r=push&v-uiId=0&X-Atmosphere-Transport=websocket&v-pushId="
                                    + push.group(1)),
                            new WebSocket.Listener() {
                                @Override
                                public CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
                                    closed.complete(status);
                                    return closed;
                                }
                            })
                    .join();
            assertThat(visitor.isSignedIn()).isTrue();
            assertThat(closed).isNotDone();
            Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> !visitor.isSignedIn() && closed.isDone());
        }
    }
}
