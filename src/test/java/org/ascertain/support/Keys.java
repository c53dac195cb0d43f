package org.ascertain.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;

/** Works a tab by keyboard alone: focus moves only by the Tab key. */
public final class Keys {
    private static final int MOST_PRESSES = 400;
    private static final String CONTROLS =
            "a[href], button, input:not([type=file]), textarea, vaadin-button, vaadin-details-summary, vaadin-select-value-button, vaadin-tab[selected], [tabindex='0']";

    /** Notes each element that gets the focus, and those that then look no different. */
    private static final String WATCH = """
        () => {
          window.watching?.abort();
          Object.assign(window, { reached: new Set(), unmarked: new Set(), roundDone: false, watching: new AbortController() });
          addEventListener('keyup', () => {
            let element = document.activeElement;
            while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
            if (element === document.body) return;
            roundDone ||= reached.has(element);
            reached.add(element);
            const style = getComputedStyle(element);
            if (style.outlineStyle === 'none' && !element.closest('[focus-ring]')) unmarked.add(element);
          }, { signal: watching.signal });
        }""";

    /** Of a group of radio buttons, Tab reaches one. */
    private static final String MISSED = """
        controls => controls
          .filter(control => !control.disabled && !reached.has(control))
          .filter(control => !(control.type === 'radio' && [...reached].some(other => other.name === control.name)))
          .map(control => control.outerHTML.slice(0, 200))""";

    private final Tab tab;

    public Keys(Tab tab) {
        this.tab = tab;
    }

    /** Tabs once round the page, and checks that each visible control got the focus, and showed it. */
    public void reachEveryControl() {
        tab.settle().page.evaluate(WATCH);
        for (int presses = 0; !(Boolean) tab.page.evaluate("roundDone"); presses += 10) {
            assertThat(presses).as("presses of Tab").isLessThan(MOST_PRESSES);
            for (int press = 0; press < 10; press++) {
                tab.page.keyboard().press("Tab");
            }
        }
        Locator controls = tab.page.locator(CONTROLS).filter(new Locator.FilterOptions().setVisible(true));
        assertThat(controls.count()).isPositive();
        assertThat((List<?>) controls.evaluateAll(MISSED))
                .as("controls that Tab misses")
                .isEmpty();
        assertThat((List<?>) tab.page.evaluate("[...unmarked].map(control => control.outerHTML.slice(0, 200))"))
                .as("controls that do not show the focus")
                .isEmpty();
    }

    public void press(Locator control, String key) {
        tabTo(control);
        tab.page.keyboard().press(key);
        tab.settle();
    }

    public void type(Locator field, String text) {
        press(field, "ControlOrMeta+a");
        tab.page.keyboard().type(text);
        press(field, "Enter");
    }

    public void follow(String link) {
        press(
                tab.page
                        .getByRole(
                                AriaRole.LINK,
                                new Page.GetByRoleOptions().setName(link).setExact(true))
                        .first(),
                "Enter");
    }

    private void tabTo(Locator control) {
        control.waitFor();
        var element = control.elementHandle();
        for (int presses = 0; !(Boolean) element.evaluate("element => element.matches(':focus')"); presses++) {
            assertThat(presses).as("presses of Tab to reach " + control).isLessThan(MOST_PRESSES);
            tab.page.keyboard().press("Tab");
        }
    }
}
