package io.batchfront.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** A page as its reader meets it: by the names of its controls. */
record Screen(Page page) {

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator text(String text) {
        return page.getByText(text);
    }

    Locator status() {
        return page.locator(".page-head .status");
    }

    Locator chart() {
        return field("Policies on the front");
    }

    Locator slider() {
        return page.getByLabel("Cheapest policy within");
    }

    Locator policyTitle() {
        return page.locator(".policy h2");
    }

    /** The chosen policy's place on the front, from 1. */
    int chosenNumber() {
        return Integer.parseInt(chart().getAttribute("aria-valuenow"));
    }

    int frontSize() {
        return Integer.parseInt(chart().getAttribute("aria-valuemax"));
    }

    List<String> batchedActivities() {
        return page.locator(".rules li strong").allTextContents();
    }

    Locator markedOnDiagram() {
        return page.locator(".diagram .djs-shape.batched");
    }

    /** With the mouse, on the rightmost of the points that are drawn in the accent colour. */
    void clickSlowestPoint() {
        chart().scrollIntoViewIfNeeded();
        Object accent = page.evaluate("getComputedStyle(document.body).getPropertyValue('--accent').trim()");
        BoundingBox point = chart().locator("path[fill='" + accent + "']").all().stream()
                .map(Locator::boundingBox)
                .max(Comparator.comparingDouble(box -> box.x))
                .orElseThrow();
        page.mouse().click(point.x + point.width, point.y + point.height / 2);
    }

    Path download(String button, Path folder) {
        Download download = page.waitForDownload(button(button)::click);
        Path file = folder.resolve(download.suggestedFilename());
        download.saveAs(file);
        return file;
    }

    boolean scrollsSideways() {
        return (Boolean) page.evaluate("document.documentElement.scrollWidth > innerWidth");
    }

    /** With {@code BATCHFRONT_SCREENSHOTS} set to a folder, each state also leaves its pictures there. */
    void checkState(String name) {
        assertThat(page.evaluate("document.activeElement === document.body && location.protocol !== 'file:'"))
                .as("focus lost in %s", name)
                .isEqualTo(false);
        page.waitForCondition(() -> page.locator("[aria-busy=true]").count() == 0);
        for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            page.setViewportSize(scheme == ColorScheme.DARK ? 360 : 1366, 800);
            page.waitForCondition(() -> !scrollsSideways());
            String folder = System.getenv("BATCHFRONT_SCREENSHOTS");
            if (folder != null) {
                page.screenshot(new Page.ScreenshotOptions()
                        .setFullPage(true)
                        .setPath(Path.of(folder, name + "-" + scheme + ".png")));
            }
            assertThat(new AxeBuilder(page).setLegacyMode(true).analyze().getViolations())
                    .as("axe-core on %s, %s", name, scheme)
                    .flatMap(rule -> rule.getNodes().stream()
                            .map(node -> rule.getId() + ": " + node.getHtml() + " " + node.getFailureSummary())
                            .toList())
                    .isEmpty();
        }
    }

    Screen signIn(String token) {
        field("Token").fill(token);
        button("Sign in").click();
        return this;
    }

    void fillEffort(String budget) {
        text("Search and simulation settings").click();
        field("Policies to try").fill(budget);
        field("Cases per simulation").fill("300");
        field("Replications").fill("2");
    }

    void start(String name) {
        field("Name").fill(name);
        button("Start optimization").click();
    }
}
