package org.ascertain.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A page in a fresh browser profile, with the steps that users take. Closing it fails if the console had errors. */
public final class Tab implements AutoCloseable {
    private static final int PATIENCE_MS = Integer.getInteger("browser.patience", 30_000);
    private static final String AXE = """
            async () => (await axe.run({ resultTypes: ['violations'], selectors: false })).violations
              .filter(rule => ['serious', 'critical'].includes(rule.impact))
              .map(rule => `${rule.id}: ${rule.nodes[0].html} ${rule.nodes[0].failureSummary}`)""";

    /** Ends transitions, and returns once three frames in a row have had none and kept the page's size. */
    private static final String STILL = """
            async () => {
              const roots = root => [root, ...[...root.querySelectorAll('*')].flatMap(part => part.shadowRoot ? roots(part.shadowRoot) : [])];
              for (let calm = 0, before, frames = 0; calm < 3; frames++) {
                if (frames > 300) throw new Error('The page does not come to rest.');
                await new Promise(requestAnimationFrame);
                const moving = roots(document).flatMap(root => root.getAnimations())
                  .filter(motion => motion.playState === 'running' && Number.isFinite(motion.effect.getComputedTiming().endTime));
                moving.forEach(motion => motion.finish());
                const size = `${document.documentElement.scrollWidth} ${document.documentElement.scrollHeight}`;
                calm = moving.length === 0 && size === before ? calm + 1 : 0;
                before = size;
              }
            }""";

    private static BrowserContext lasting;

    public final Page page;
    public final List<String> errors = new ArrayList<>();
    private final String base;

    public Tab(String base) {
        this(base, profile(base));
    }

    private Tab(String base, BrowserContext profile) {
        this.base = base;
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        page = profile.newPage();
        page.setDefaultTimeout(PATIENCE_MS);
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text());
            }
        });
    }

    /**
     * A tab without cookies, in a profile that keeps the app's scripts from test to test. That opens a page in two thirds
     * of the time. Only one can be open at once.
     */
    static Tab withCachedScripts(String base) {
        if (lasting == null) {
            lasting = profile(base);
        }
        lasting.clearCookies();
        return new Tab(base, lasting);
    }

    private static BrowserContext profile(String base) {
        return Browsers.get()
                .newContext(new Browser.NewContextOptions()
                        .setViewportSize(1440, 1000)
                        // The tests' proxy has a certificate that it signed itself.
                        .setIgnoreHTTPSErrors(base.startsWith("https:"))
                        .setLocale("en-GB"));
    }

    public Tab open(String path) {
        page.navigate(base + path);
        page.locator("main :is(h1, h2)")
                .filter(new Locator.FilterOptions().setVisible(true))
                .first()
                .waitFor();
        return settle();
    }

    /**
     * Waits until the server has answered all that was sent, and the router has arrived. The router asks the server only
     * some time after a link is clicked. Until then nothing is on its way, and the old page is still there to be used.
     */
    public Tab settle() {
        page.waitForFunction("""
                () => !window.Vaadin?.Flow?.navigation
                  && Object.values(window.Vaadin?.Flow?.clients ?? {}).every(client => !client.isActive?.())""");
        return this;
    }

    public LocatorAssertions expect(String selector) {
        return PlaywrightAssertions.assertThat(page.locator(selector));
    }

    /** Opens the tab and the folds that hide the first match, by clicking them as a user would. */
    public Locator reveal(Locator target) {
        Locator behind = target.first()
                .locator("xpath=ancestor-or-self::*[parent::ascertain-tabs and not(@slot = ../@selected)]");
        if (behind.count() > 0) {
            openTab(behind.getAttribute("slot"));
        }
        Locator folds =
                visible(target.first().locator("xpath=ancestor::vaadin-details[not(@opened)]/vaadin-details-summary"));
        while (folds.count() > 0) {
            folds.first().click();
            settle();
        }
        return target;
    }

    public Locator reveal(String selector) {
        return reveal(page.locator(selector));
    }

    /** Opens one of the tabs below a result. */
    public void openTab(String name) {
        page.locator("ascertain-tabs")
                .getByRole(
                        AriaRole.TAB,
                        new Locator.GetByRoleOptions().setName(name).setExact(true))
                .click();
        settle();
    }

    /** Returns the visible matches, after revealing one if all are folded away. */
    private Locator inView(Locator matches) {
        if (visible(matches).count() == 0) {
            reveal(matches.and(page.locator(":not([hidden], [hidden] *)")));
        }
        return visible(matches);
    }

    private static Locator visible(Locator matches) {
        return matches.filter(new Locator.FilterOptions().setVisible(true));
    }

    public Locator button(String name) {
        Page.GetByRoleOptions named = new Page.GetByRoleOptions().setName(Pattern.compile("^" + name));
        Locator shown = page.getByRole(AriaRole.BUTTON, named);
        if (shown.count() == 0) {
            inView(page.getByRole(AriaRole.BUTTON, named.setIncludeHidden(true)));
        }
        return shown.first();
    }

    public void click(String name) {
        button(name).click();
        settle();
    }

    public void follow(String link) {
        // The router has one flag for all moves, so the end of an earlier one would pass for the end of this one.
        settle();
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
                .first()
                .click();
        settle();
    }

    public void upload(Path... files) {
        int before = page.locator(".file").count();
        page.locator(".drop-zone vaadin-upload input[type=file]").setInputFiles(files);
        expect(".file").hasCount(before + files.length);
    }

    public void upload(String name, String text) {
        int before = page.locator(".file").count();
        page.locator(".drop-zone vaadin-upload input[type=file]")
                .setInputFiles(new FilePayload(name, "text/csv", text.getBytes(UTF_8)));
        expect(".file").hasCount(before + 1);
    }

    /** Drops a file that the page may ask about before it takes it. */
    public void drop(String name, String text) {
        page.locator(".drop-zone vaadin-upload input[type=file]")
                .setInputFiles(new FilePayload(name, "text/csv", text.getBytes(UTF_8)));
    }

    /** The whole table of the result on screen. */
    public String downloadCsv() {
        page.locator("#download summary").click();
        return new String(download(page.getByText("Numbers as CSV")), UTF_8);
    }

    /** Types into a field, given by "#id" or by its label, and presses Enter. */
    public void type(String field, String text) {
        Locator input = input(field);
        input.fill(text);
        input.press("Enter");
        settle();
    }

    public Locator input(String field) {
        return field.startsWith("#")
                ? reveal(field + " input")
                : inView(page.getByLabel(field, new Page.GetByLabelOptions().setExact(true)))
                        .last();
    }

    /** Picks from a drop-down list. */
    public void pick(Locator list, String option) {
        reveal(list).click();
        page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName(option))
                .last()
                .click();
        settle();
    }

    public void check(String label) {
        reveal(page.getByLabel(label, new Page.GetByLabelOptions().setExact(true)))
                .first()
                .click();
        settle();
    }

    /** Makes a link to the result on screen, and returns its path. */
    public String share() {
        click("Share");
        click("Create link");
        return URI.create(input("Link").inputValue()).getPath();
    }

    /** What Chart.js has drawn for a trace at a date; with none, its last value. */
    public double drawn(String chart, String trace, String date) {
        page.locator("#" + chart).waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
        reveal("#" + chart);
        String script = """
            ([id, label, date]) => {
              const data = document.getElementById(id)?.chart?.data.datasets.find(set => set.label === label)?.data ?? [];
              const point = data.findLast(p => !Number.isNaN(p.y) && (!date || p.x === Date.parse(date)));
              return point && [point.y];
            }""";
        return ((Number) ((List<?>) page.waitForFunction(script, Arrays.asList(chart, trace, date))
                                .jsonValue())
                        .get(0))
                .doubleValue();
    }

    public byte[] download(Locator trigger) {
        try {
            return Files.readAllBytes(page.waitForDownload(trigger::click).path());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Saves the page to target/screenshots, narrow in dark and wide in light, and checks that nothing sticks out and axe finds
     * nothing serious. With -Dbrowser.thorough each width is tried in both colour schemes.
     */
    public void inspect(String name) {
        if (!(Boolean) page.evaluate("'axe' in window")) {
            page.evaluate("() => {" + axeSource() + "}");
        }
        inspect(name, 390, ColorScheme.DARK);
        if (Boolean.getBoolean("browser.thorough")) {
            inspect(name, 390, ColorScheme.LIGHT);
            inspect(name, 1440, ColorScheme.DARK);
        }
        inspect(name, 1440, ColorScheme.LIGHT);
        assertThat(page.locator("body").innerText()).doesNotContain("NaN", "Infinity", "Exception");
    }

    private void inspect(String subject, int width, ColorScheme scheme) {
        String name = subject + "-" + width + "-" + scheme.name().toLowerCase(Locale.ROOT);
        page.setViewportSize(width, 1000);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
        photograph(name);
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .as("width of " + name)
                .isLessThanOrEqualTo(width);
        assertThat((List<?>) page.evaluate(AXE)).as("accessibility of " + name).isEmpty();
    }

    /** Changes the window's size, and waits until the page has followed. */
    public void resize(int width, int height) {
        page.setViewportSize(width, height);
        page.evaluate(STILL);
    }

    /** Saves the whole page to target/screenshots, once it is at rest. */
    public void photograph(String name) {
        page.evaluate(STILL);
        page.screenshot(
                new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of("target/screenshots", name + ".png")));
    }

    @Override
    public void close() {
        if (page.context() == lasting) {
            lasting.pages().forEach(Page::close);
        } else {
            page.context().close();
        }
        assertThat(errors).as("errors in the browser's console").isEmpty();
    }

    private static String axeSource() {
        try (InputStream in = AxeBuilder.class.getResourceAsStream("/axe.min.js")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
