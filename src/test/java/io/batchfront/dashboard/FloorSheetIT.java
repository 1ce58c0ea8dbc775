package io.batchfront.dashboard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Margin;
import io.batchfront.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The sheet for the floor, printed by Chromium from the report and from its own file. */
class FloorSheetIT {
    private static final Pattern PDF_PAGE = Pattern.compile("/Type /Page\\b");

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    @TempDir
    Path folder;

    @Test
    void itSaysWhatToDoOnOnePage() throws IOException {
        Screen report = report("""
                name: <b>Depot</b>
                arrivals: {rate: 40 per day, hours: Mon-Fri 8-16}
                attributes: {service: {standard: 90%, express: 10%}}
                steps: [{name: Drive, by: Van, takes: 10 min, batch: {maxSize: 30, batchable: false}}]
                urgent: {service: express}
                policy: {Drive: [{minSize: 10}]}
                """);

        Page saved = CHROMIUM.open(
                report.download("Sheet for the floor", folder).toUri().toString());
        for (String words : List.of(
                "<b>Depot</b>",
                "Start when 10 are waiting.",
                "about 10 in a batch",
                "never more than 30",
                "about 4 batches a day",
                "service is express",
                "do not start early")) {
            assertThat(saved.locator("body")).containsText(words);
            assertThat(report.page().locator(".floor-sheet")).containsText(words);
        }
        assertThat(pages(saved, "A4")).isEqualTo(1);
    }

    @Test
    void thirtyRulesStillFitOnePage() throws IOException {
        Screen report = report(
                "arrivals: 5 per day\nsteps:\n" + lines("- {name: Step %d, by: Staff, takes: 1 min}") + "policy:\n"
                        + lines("  Step %d: [{minSize: 3, resourceFree: true}, {sinceFirst: 2 h}, {at: [10, 15]}]"));
        Page saved = CHROMIUM.open(
                report.download("Sheet for the floor", folder).toUri().toString());
        assertThat(saved.locator("tbody tr")).hasCount(30);
        assertThat(List.of(pages(saved, "A4"), pages(saved, "Letter"))).containsOnly(1L);

        // A headless browser has no dialog, so the test prints in its place.
        report.page().evaluate("window.print = () => {}; null");
        report.button("Print the sheet").click();
        assertThat(pages(report.page(), "A4")).isEqualTo(1);
        assertThat(report.page().locator(".floor-sheet")).hasCount(1);
    }

    private static String lines(String pattern) {
        return IntStream.rangeClosed(1, 30)
                .mapToObj(step -> pattern.formatted(step) + "\n")
                .collect(Collectors.joining());
    }

    private Screen report(String process) throws IOException {
        Path report = folder.resolve("report.html");
        Path file = Files.writeString(folder.resolve("process.yaml"), process);
        Run.of("optimize", file, "--cases", 2000, "--replications", 2, "--report", report)
                .succeeded();
        return new Screen(CHROMIUM.open(report.toUri().toString()));
    }

    private static long pages(Page page, String paper) {
        Margin margin =
                new Margin().setTop("15mm").setBottom("15mm").setLeft("15mm").setRight("15mm");
        byte[] pdf = page.pdf(new Page.PdfOptions().setFormat(paper).setMargin(margin));
        return PDF_PAGE.matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count();
    }
}
