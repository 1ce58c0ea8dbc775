package io.batchfront.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The installed Chromium, for one test class. A test fails if one of its pages throws, breaks its
 * Content-Security-Policy or asks for anything outside its own origin.
 */
final class Chromium implements ExecutionCondition, BeforeAllCallback, AfterEachCallback, AfterAllCallback {

    private static final double PATIENCE_MILLIS = 60_000;
    private static final List<String> PROGRAMS = List.of("chromium", "chromium-browser", "google-chrome");
    private static final List<String> FLAGS = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync");
    private static final String MISSING = "no chromium on PATH, and BATCHFRONT_BROWSER names none";

    private final List<String> faults = new ArrayList<>();
    private Playwright playwright;
    private Browser browser;

    /** A tab with nothing stored, at a laptop's size. */
    Page open(String url) {
        Page page = browser.newPage(
                new Browser.NewPageOptions().setViewportSize(1366, 800).setLocale("en-US"));
        page.setDefaultTimeout(PATIENCE_MILLIS);
        String home = url.replaceFirst("#.*", "");
        page.onRequest(request -> {
            if (Stream.of(home, "data:", "blob:").noneMatch(request.url()::startsWith)) {
                faults.add("a request to " + request.url());
            }
        });
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        page.navigate(url);
        return page;
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (program().isPresent() || Boolean.parseBoolean(System.getenv("BATCHFRONT_REQUIRE_BROWSER"))) {
            return ConditionEvaluationResult.enabled("a browser is there or required");
        }
        System.err.println("Skipping " + context.getDisplayName() + ": " + MISSING);
        return ConditionEvaluationResult.disabled(MISSING);
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        Path program = program().orElseThrow(() -> new AssertionError(MISSING));
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(program)
                        .setArgs(FLAGS));
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        List.copyOf(browser.contexts()).forEach(tab -> tab.close());
        List<String> found = List.copyOf(faults);
        faults.clear();
        assertThat(found).as("faults in the browser").isEmpty();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (playwright != null) {
            playwright.close();
        }
    }

    private static Optional<Path> program() {
        String named = System.getenv("BATCHFRONT_BROWSER");
        Stream<Path> onPath = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> PROGRAMS.stream().map(name -> Path.of(folder, name)));
        return (named == null ? onPath : Stream.of(Path.of(named)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
