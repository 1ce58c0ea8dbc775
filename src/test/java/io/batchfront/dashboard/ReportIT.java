package io.batchfront.dashboard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import io.batchfront.cli.Run;
import io.batchfront.format.Durations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The report of {@code optimize}, opened from a file. {@link Chromium} sees to it that no request leaves it. */
class ReportIT {

    /** More digits than a JavaScript number holds. */
    private static final String SEED = "9007199254740993";

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private static Path report;
    private static Path csv;
    private static JsonNode front;

    @BeforeAll
    static void optimize(@TempDir Path folder) throws IOException {
        report = folder.resolve("report.html");
        csv = folder.resolve("front.csv");
        List<Object> small = List.of("--cases", 300, "--replications", 2, "--budget", 120, "--seed", SEED);
        front = Run.of(
                        "optimize",
                        ExampleFiles.withHostileLabels(folder).arguments(),
                        small,
                        "--report",
                        report,
                        "--out",
                        csv,
                        "--json")
                .succeeded()
                .json()
                .get("front");
    }

    @Test
    void aPolicyIsChosenByKeyboardMouseOrTable() {
        Screen screen = open();
        assertThat(front.get(screen.chosenNumber() - 1).get("suggested").asBoolean())
                .isTrue();

        screen.chart().press("Home");
        screen.chart().press("ArrowRight");
        assertThat(screen.policyTitle()).hasText("Policy 2 of " + front.size());
        assertThat(screen.batchedActivities())
                .isEqualTo(front.get(1).get("rules").findValuesAsText("activity"));
        assertThat(screen.markedOnDiagram()).hasCount(front.get(1).get("rules").size());

        screen.clickSlowestPoint();
        assertThat(screen.chosenNumber()).isEqualTo(front.size());

        screen.page().locator(".policies tbody tr").nth(2).click();
        assertThat(screen.chosenNumber()).isEqualTo(3);
    }

    @Test
    void theSliderGivesTheCheapestPolicyWithinTheTimeThatItShows() {
        Screen screen = open();
        Set<Integer> answers = new HashSet<>();
        for (String step : List.of("0", "30", "90", "150", "200")) {
            screen.slider().fill(step);
            long limit = Durations.parse(screen.slider().getAttribute("aria-valuetext"))
                    .toSeconds();
            long within = front.valueStream()
                    .filter(member -> member.get("time").asDouble() <= limit)
                    .count();
            assertThat(screen.chosenNumber()).isEqualTo(within);
            answers.add(screen.chosenNumber());
        }
        assertThat(answers).hasSizeGreaterThan(2).contains(front.size());
    }

    @Test
    void labelsStayText() {
        Screen screen = open();
        screen.chart().press("End");

        assertThat(screen.batchedActivities()).contains(ExampleFiles.MARKUP, ExampleFiles.FORMULA);
        assertThat(screen.markedOnDiagram().getByText(ExampleFiles.FORMULA)).isVisible();
        assertThat(screen.page().locator("#injected, img")).hasCount(0);
    }

    @Test
    void itsInputsReproduceItsFront(@TempDir Path folder) {
        Screen screen = open();
        assertThat(screen.page().locator(".facts")).containsText(SEED);
        List.of("model.bpmn", "parameters.json", "settings.json").forEach(name -> screen.download(name, folder));

        JsonNode again = Run.of("optimize", ExampleFiles.in(folder).arguments(), "--json")
                .succeeded()
                .json();

        assertThat(again.get("front")).isEqualTo(front);
        assertThat(screen.download("Front as CSV", folder)).hasSameBinaryContentAs(csv);
    }

    @Test
    void itFitsAPhoneInTheDarkWithTheViewersWatermark() {
        Screen screen = open();
        screen.page().setViewportSize(360, 740);
        screen.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));

        screen.page().waitForCondition(() -> !screen.scrollsSideways());
        // A trial click fails if anything covers its target.
        screen.page().getByTitle("Powered by bpmn.io").click(new Locator.ClickOptions().setTrial(true));
        screen.clickSlowestPoint();
        assertThat(screen.chosenNumber()).isEqualTo(front.size());
    }

    private static Screen open() {
        return new Screen(CHROMIUM.open(report.toUri().toString()));
    }
}
