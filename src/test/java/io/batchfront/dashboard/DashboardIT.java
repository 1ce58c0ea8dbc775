package io.batchfront.dashboard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import io.batchfront.api.FrontMember;
import io.batchfront.cli.Run;
import io.batchfront.format.BundledExample;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.Requests;
import io.batchfront.testing.service.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The dashboard of the packaged service, with authentication on. */
class DashboardIT {

    private static final String SUBMITTER = "submitter-token-of-this-test-0123456789";
    private static final String READER = "reader-token-of-this-test-0123456789";
    private static final String ENDLESS = "200000";

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private static Cluster cluster;
    private static ServiceProcess service;

    @BeforeAll
    static void serve() {
        cluster = new Cluster()
                .with("BATCHFRONT_AUTH_SUBMITTER_TOKENS", SUBMITTER)
                .with("BATCHFRONT_AUTH_READER_TOKENS", READER)
                .with("BATCHFRONT_COORDINATOR_UPDATE_INTERVAL", "200ms");
        service = cluster.serve("all").awaitReady();
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    @Test
    void theExampleIsUploadedAndAPolicyFromItsFrontSimulates(@TempDir Path folder) {
        ExampleFiles files = ExampleFiles.ORIGINAL;
        Screen screen = signIn(service.url("/"), SUBMITTER);
        screen.checkState("list");
        screen.text("New optimization").click();
        screen.page().setInputFiles("input[type=file]", files.all());
        assertThat(screen.field("Cost per run, Courier trip")).hasValue("24");
        screen.button("More options, Courier trip").click();
        screen.field("Longest wait, Courier trip").fill("2 h");
        screen.button("Remove promise 2").click();
        screen.button("Remove promise 1").click();
        screen.fillEffort(ENDLESS);
        screen.start("Uploaded / example?");

        // The budget is out of reach, so the front is seen to change on any machine.
        String first = screen.page().locator(".policies tbody").textContent();
        screen.page().waitForCondition(() -> screen.frontSize() >= 15);
        assertThat(screen.page().locator(".policies tbody")).not().hasText(first);
        assertThat(screen.status()).hasText("Searching");
        screen.button("Cancel").click();
        assertThat(screen.status()).hasText("Cancelled");
        assertThat(screen.text("Not confirmed")).isVisible();

        List<FrontMember> front = cluster.awaitFinal("Uploaded / example?").front();
        screen.clickSlowestPoint();
        assertThat(screen.policyTitle()).hasText("Policy %d of %1$d".formatted(front.size()));

        Path policy = screen.download("Policy as settings", folder);
        JsonNode settings = JsonDocuments.read(InputFile.read(policy));
        FrontMember chosen = front.get(front.size() - 1);
        assertThat(settings.get("policy")).isEqualTo(chosen.policy());
        assertThat(settings.at("/batching/activities/Courier trip/maxWait").asText())
                .isEqualTo("PT2H");
        JsonNode simulated = Run.of("simulate", files.bpmn(), files.parameters(), "--settings", policy, "--json")
                .succeeded()
                .json();
        assertThat(simulated.at("/kpis/costPerCase/mean").asDouble()).isEqualTo(chosen.cost());

        Run.of("simulate", files.bpmn(), screen.download("Prosimos parameters", folder), "--cases", 100)
                .succeeded();
        assertThat(screen.download("Front as CSV", folder)).content().hasLineCount(1 + front.size());
        Screen report = new Screen(
                CHROMIUM.open(screen.download("Report", folder).toUri().toString()));
        assertThat(report.policyTitle()).containsText("of " + front.size());
    }

    @Test
    void aProcessFileFillsTheFormAndAnEmptiedFieldStaysEmpty(@TempDir Path folder) throws IOException {
        Path process = Files.writeString(folder.resolve("process.yaml"), BundledExample.starterProcess());
        Screen screen = signIn(service.url("/#/new"), SUBMITTER);
        screen.page().setInputFiles("input[type=file]", process);
        assertThat(screen.field("Cost per run, Bake")).hasValue("40");
        assertThat(screen.field("Batch, Coat")).not().isChecked();
        assertThat(screen.field("Name")).hasValue(Pattern.compile("^My workshop"));

        screen.field("How many at once, Bake").fill("");
        screen.fillEffort("30");
        screen.start("workshop");
        assertThat(screen.status()).hasText("Completed");

        JsonNode settings = JsonDocuments.read(InputFile.read(screen.download("Policy as settings", folder)));
        assertThat(settings.at("/batching/activities/Bake").has("maxSize")).isFalse();
        assertThat(settings.at("/batching/activities/Bake/fixedCost").asInt()).isEqualTo(40);
        Path parameters = screen.download("Prosimos parameters", folder);
        Run.of("simulate", screen.download("Diagram for Prosimos", folder), parameters, "--cases", 100)
                .succeeded();
    }

    @Test
    void aLogMayBeAWorkbookParquetOrAZipFile() {
        Screen screen = signIn(service.url("/#/new"), SUBMITTER);
        Map.of(
                        "logs/report.xlsx",
                        "Prüfen",
                        "logs/pandas-snappy.parquet",
                        "Prüfen",
                        "inputs/other-shapes/log.zip",
                        "Polish")
                .forEach((file, activity) -> {
                    screen.page().setInputFiles("input[type=file]", Path.of("src/test/resources", file));
                    assertThat(screen.field("Batch, " + activity)).isVisible();
                    screen.button("Start over").click();
                    assertThat(screen.field("Batch, " + activity)).isHidden();
                });
    }

    @Test
    void errorsStandBesideTheirFieldsAndLabelsStayText(@TempDir Path folder) throws IOException {
        ExampleFiles files = ExampleFiles.withHostileLabels(folder);
        Screen screen = signIn(service.url("/#/new"), SUBMITTER);
        screen.page().setInputFiles("input[type=file]", files.bpmn());
        assertThat(screen.text("The process could not be read")).isVisible();
        screen.page().setInputFiles("input[type=file]", new Path[] {files.parameters(), files.settings()});

        Locator size = screen.field("How many at once, " + ExampleFiles.MARKUP);
        size.fill("<i>lots</i>");
        screen.fillEffort("-1");
        screen.start(ExampleFiles.MARKUP);
        assertThat(size).hasAccessibleDescription(Pattern.compile("expected .*<i>lots</i>"));
        assertThat(size).isFocused();
        screen.checkState("errors");
        assertThat(screen.field("Policies to try")).hasAccessibleDescription(Pattern.compile("expected .*-1"));

        size.fill("20");
        screen.field("Policies to try").fill("100");
        screen.button("Start optimization").click();
        assertThat(screen.status()).hasText("Completed");
        assertThat(screen.text("Confirmed on fresh simulations")).isVisible();
        screen.chart().press("End");
        assertThat(screen.batchedActivities()).contains(ExampleFiles.MARKUP, ExampleFiles.FORMULA);
        assertThat(screen.page().locator("h1")).hasText(ExampleFiles.MARKUP);
        assertThat(screen.page().locator("#injected, img, i")).hasCount(0);

        screen.text("Adjust and run again").click();
        assertThat(size).hasValue("20");
        screen.field("Cost per run, " + ExampleFiles.FORMULA).fill("25");
        screen.start(ExampleFiles.MARKUP);
        assertThat(screen.field("Name"))
                .hasAccessibleDescription(Pattern.compile("Another optimization has this name"));
        screen.page().setViewportSize(360, 740);
        screen.page().waitForCondition(() -> !screen.scrollsSideways());
    }

    @Test
    void aRunOutlivesADroppedConnectionAndALostTokenAndIsCancelled() throws IOException {
        try (Relay relay = new Relay(service.port())) {
            Screen screen = signIn(relay.url() + "#/new?example", SUBMITTER);
            screen.fillEffort(ENDLESS);
            screen.start("interrupted");
            assertThat(screen.chart()).isVisible();

            relay.cut();
            assertThat(screen.text("Reconnecting")).isVisible();
            screen.checkState("reconnecting");
            Locator progress = screen.page().locator(".progress-line");
            String beforeTheCut = progress.textContent();
            relay.mend();
            assertThat(screen.text("Reconnecting")).isHidden();
            assertThat(progress).not().hasText(beforeTheCut);

            screen.page().evaluate("sessionStorage.clear()");
            screen.button("Cancel").click();
            screen.signIn(SUBMITTER);
            assertThat(screen.status()).hasText("Cancelled");

            screen.page().onceDialog(Dialog::accept);
            screen.button("Delete").click();
            assertThat(screen.page().locator("h1")).hasText("Optimizations");
            screen.page().goBack();
            assertThat(screen.text("There is no optimization of this name")).isVisible();
        }
    }

    @Test
    void aReaderSeesWhyARequestWasRejectedAndCanStartNone() {
        cluster.send(Requests.laboratory("misspelt", 10).put("serach", 1));
        Screen screen = signIn(service.url("/"), "not-the-token");
        assertThat(screen.text("This token was not accepted")).isVisible();
        screen.checkState("sign-in");
        screen.signIn(READER);

        screen.text("misspelt").click();
        assertThat(screen.status()).hasText("Rejected");
        assertThat(screen.page().locator(".notice.error")).containsText("serach");
        screen.checkState("rejected");
        assertThat(screen.button("Delete")).hasCount(0);
        screen.page().navigate(service.url("/#/new"));
        assertThat(screen.text("You may not start optimizations")).isVisible();

        screen.button("Sign out").click();
        assertThat(screen.field("Token")).isVisible();
    }

    private static Screen signIn(String url, String token) {
        return new Screen(CHROMIUM.open(url)).signIn(token);
    }
}
