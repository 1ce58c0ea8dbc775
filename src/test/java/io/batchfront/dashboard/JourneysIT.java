package io.batchfront.dashboard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import io.batchfront.api.FrontMember;
import io.batchfront.cli.Run;
import io.batchfront.discovery.Logs;
import io.batchfront.testing.service.Cluster;
import io.batchfront.testing.service.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The whole job in a browser, from the user's own file or from none to a policy in a colleague's hands. */
class JourneysIT {
    private static final String SUBMITTER = "submitter-token-of-this-test-0123456789";
    private static final String READER = "reader-token-of-this-test-0123456789";

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private static Cluster cluster;
    private static ServiceProcess service;

    @TempDir
    Path folder;

    @BeforeAll
    static void serve() {
        cluster = new Cluster()
                .with("BATCHFRONT_AUTH_SUBMITTER_TOKENS", SUBMITTER)
                .with("BATCHFRONT_AUTH_READER_TOKENS", READER);
        service = cluster.serve("all").awaitReady();
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    @Test
    void fromALogWithUnknownColumnsToAPolicyInAColleaguesHands() throws IOException {
        Screen screen = newOptimization();
        screen.checkState("bring");
        bring(screen, "samples.csv", sampleLog("Tube;What;Began;Done at;Hands"));
        assertThat(screen.text("Say what the columns hold")).isVisible();
        screen.checkState("columns");
        screen.field("Column Tube").selectOption("case");
        screen.field("Column What").selectOption("activity");
        screen.field("Column Hands").selectOption("resource");
        assertThat(screen.page().locator(".teams")).containsText("Register staff");
        assertThat(screen.text("The model matches its log")).isVisible();
        assertThat(screen.text("Under today’s rules, a case takes")).isVisible();
        assertThat(screen.page().locator("body")).not().containsText("-column");
        assertThat(screen.page().locator(".activities :checked[type=checkbox]:visible"))
                .hasCount(0);
        screen.button("Start optimization").click();
        assertThat(screen.text("Tick at least one step")).isVisible();

        screen.field("Batch, Analyse").check();
        screen.field("How many at once, Analyse").fill("12");
        screen.field("Cost per run, Analyse").fill("€24,5");
        screen.button("Add a promise").click();
        screen.field("Share of cases, promise 1").fill("90");
        screen.field("Done within, promise 1").fill("1,5 d");
        screen.checkState("check");
        bring(screen, "newer.csv", sampleLog("Sample No;Work step;Began;Done at;Technician"));
        assertThat(screen.field("Name")).hasValue(Pattern.compile("^newer"));
        assertThat(screen.button("Remove samples.csv")).hasCount(0);
        assertThat(screen.field("Cost per run, Analyse")).hasValue("24.5");
        screen.fillEffort("300");
        screen.start("Our lab");

        assertThat(screen.status()).hasText("Completed");
        assertThat(screen.page().locator(".answer h2")).containsText(Pattern.compile("saves [\\d,]+.€ a month"));
        assertThat(screen.page().locator(".answer")).containsText("90% of cases within 1 d 12 h: met");
        screen.chart().press("Home");
        screen.chart().press("ArrowRight");
        assertThat(screen.page().locator(".policy .tag")).isHidden();
        assertThat(screen.text("What to change, in the best order")).isVisible();
        assertThat(screen.page().locator(".timeline")).containsText("batches leave");
        screen.checkState("front");
        String title = screen.policyTitle().textContent();
        assertThat(title).startsWith("Policy 2 of");

        Screen colleague = new Screen(CHROMIUM.open(screen.page().url())).signIn(READER);
        assertThat(colleague.policyTitle()).hasText(title);
        assertThat(colleague.button("Edit the rules")).hasCount(0);
        Path file = colleague.download("Report", folder);
        assertThat(file).hasFileName("Our-lab-policy-2.html");
        Screen report = new Screen(CHROMIUM.open(file.toUri().toString()));
        assertThat(report.policyTitle()).hasText(title);
        assertThat(report.page().locator("h1")).hasText("Our lab");
        report.checkState("report");
    }

    @Test
    void fromNoFileToAnEditedRuleWhoseFiguresTheCommandRepeats() {
        Screen screen = newOptimization();
        screen.button("I have no file").click();
        type(
                screen,
                "Name of the process",
                "Bakery",
                "Cases that arrive",
                "30 per day",
                "When they arrive",
                "Mon-Fri 6-14",
                "Team or machine, team 1",
                "Bakers",
                "Hours, team 1",
                "Mon-Fri 6-16");
        screen.button("Add a team").click();
        type(
                screen,
                "Team or machine, team 2",
                "Oven",
                "Step, step 1",
                "Shape",
                "Takes, step 1",
                "4 to 8 min",
                "Step, step 2",
                "Bake",
                "Takes, step 2",
                "soon");
        screen.field("Done by, step 1").selectOption("Bakers");
        screen.field("Done by, step 2").selectOption("Oven");
        screen.button("Use this process").click();
        assertThat(screen.page().locator(".notice.error")).containsText("soon");
        type(screen, "Takes, step 2", "12 min");
        screen.button("Use this process").click();
        screen.field("Batch, Bake").check();
        type(screen, "Cost per run, Bake", "9", "How many at once, Bake", "12");
        screen.button("Correct the teams").click();
        type(screen, "How many, Bakers", "2");
        assertThat(screen.page().locator(".teams tr:has-text('Bakers') .load")).hasText(Pattern.compile("1[456]%"));
        screen.text("Today’s rules: nothing").click();
        screen.field("Batch a step").selectOption("Bake");
        type(screen, "Enough are waiting, Bake", "2");
        screen.text("The file’s text").click();
        Path process = screen.download("Save process.yaml", folder);
        screen.checkState("describe");
        screen.fillEffort("100");
        screen.start("Bakery");
        assertThat(screen.status()).hasText("Completed");
        String today = screen.page().locator(".standing").first().textContent();
        assertThat(cluster.awaitFinal("Bakery").baseline().policy()).hasToString("{\"Bake\":[{\"minSize\":2}]}");

        screen.button("Edit the rules").click();
        screen.button("Do not batch Bake").click();
        screen.field("Batch a step").selectOption("Bake");
        screen.field("Add a reason to start, Bake").selectOption("at");
        type(
                screen,
                "Enough are waiting, Bake",
                "7",
                "A time of day, Bake, reason 2",
                "11:15, 25:00",
                "Name of this policy",
                "Seven");
        screen.button("Simulate and compare").click();
        assertThat(screen.field("A time of day, Bake, reason 2")).hasAccessibleDescription(Pattern.compile("25:00"));
        type(screen, "A time of day, Bake, reason 2", "11:15, 14:30");
        screen.button("Simulate and compare").click();
        assertThat(screen.page().locator(".comparison")).containsText("11:15");
        assertThat(screen.page().locator(".standing").first()).hasText(today);
        assertThat(screen.page().locator(".timeline")).containsText("batches leave");
        screen.field("Time span").selectOption("day");
        screen.checkState("compare");

        screen.page().reload();
        assertThat(screen.policyTitle()).hasText("Seven");
        JsonNode repeated = Run.of(
                        "simulate",
                        process,
                        "--settings",
                        screen.download("Settings of Seven", folder),
                        "--as-confirmed",
                        "--json")
                .succeeded()
                .json();
        long minutes = Math.round(repeated.at("/kpis/caseCycleTime/mean").asDouble() / 60);
        assertThat(compared(screen, "Cycle time"))
                .hasText(
                        minutes < 60
                                ? Pattern.compile("^" + minutes)
                                : Pattern.compile("^%d h %d min$".formatted(minutes / 60, minutes % 60)));
        assertThat(compared(screen, "Cost per case"))
                .hasText(String.format(
                        Locale.ROOT,
                        "%.2f",
                        repeated.at("/kpis/costPerCase/mean").asDouble()));

        screen.text("Adjust and run again").click();
        screen.button("Correct the teams").click();
        type(screen, "Demand (today’s is 1)", "1,5");
        screen.start("Busier");
        assertThat(screen.status()).hasText("Completed");
        assertThat(cluster.awaitFinal("Busier").alternatives())
                .extracting(FrontMember::name)
                .containsExactly("Seven");
        assertThat(cluster.awaitFinal("Busier").casesPerMonth()
                        / cluster.awaitFinal("Bakery").casesPerMonth())
                .isBetween(1.45, 1.55);
    }

    @Test
    void aModelThatFitsBadlyIsSaidToBeforeTheSearchAndInTheReport() throws IOException {
        String warning = "This model does not match its log";
        Screen screen = newOptimization();
        bring(screen, "claims.csv", Logs.poorlyFitting());
        assertThat(screen.text(warning)).isVisible();
        assertThat(screen.page().locator(".check tbody th").first()).hasText("Ask");
        screen.checkState("poor-fit");
        screen.field("Batch, File").check();
        screen.fillEffort("20");
        screen.start("Claims");
        assertThat(screen.status()).hasText("Completed");

        assertThat(screen.text(warning)).isVisible();
        assertThat(new Screen(CHROMIUM.open(
                                screen.download("Report", folder).toUri().toString()))
                        .text(warning))
                .isVisible();
    }

    @Test
    void startIsAFewKeysAwayOnAnExample() {
        Screen screen = newOptimization();
        screen.button("Parcel depot").click();
        assertThat(screen.text("Under today’s rules, a case takes")).isVisible();
        screen.checkState("example");
        screen.text("The file’s text").focus();

        screen.page().keyboard().press("Tab");
        screen.page().keyboard().press("Enter");

        assertThat(screen.button("Start optimization")).isFocused();
    }

    private static Screen newOptimization() {
        return new Screen(CHROMIUM.open(service.url("/#/new"))).signIn(SUBMITTER);
    }

    private void bring(Screen screen, String name, String content) throws IOException {
        screen.page().setInputFiles("input[type=file]", Files.writeString(folder.resolve(name), content));
    }

    private static void type(Screen screen, String... labelsAndTexts) {
        for (int at = 0; at < labelsAndTexts.length; at += 2) {
            screen.field(labelsAndTexts[at]).fill(labelsAndTexts[at + 1]);
        }
    }

    /** The second policy's figure. */
    private static Locator compared(Screen screen, String figure) {
        return screen.page().locator(".comparison tr:has(th:text-is('" + figure + "')) td:last-child .value");
    }

    /** Twelve samples a day for four weeks, none of them batched. */
    private static String sampleLog(String header) {
        Random random = new Random(1);
        StringBuilder log = new StringBuilder(header).append('\n');
        for (int sample = 0; sample < 12 * 28; sample++) {
            LocalDateTime came = LocalDateTime.of(2024, 3, 4, 8, 0)
                    .plusDays(sample / 12)
                    .plusMinutes(sample % 12 * 40L + random.nextInt(15));
            LocalDateTime registered = came.plusMinutes(3 + random.nextInt(5));
            log.append("S%d;Register;%s;%s;Ann\n".formatted(sample, came, registered));
            log.append("S%d;Analyse;%s;%s;Analyser\n".formatted(sample, registered, registered.plusMinutes(15)));
        }
        return log.toString();
    }
}
