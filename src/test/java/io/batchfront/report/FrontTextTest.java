package io.batchfront.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontMember.RuleSummary;
import io.batchfront.api.FrontUpdate;
import io.batchfront.format.json.Json;
import io.batchfront.simulation.Kpi;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontTextTest {
    private static final FrontMember TODAY = member(3600, 50, false, List.of());

    private static FrontMember member(double time, double cost, boolean suggested, List<RuleSummary> rules) {
        String words = rules.isEmpty()
                ? "No batching"
                : rules.get(0).activity() + ": " + rules.get(0).description();
        return new FrontMember(
                "%08x".formatted((int) time),
                time,
                cost,
                60.0,
                0.25,
                Json.object(),
                words,
                suggested,
                Map.of("cost", cost),
                rules,
                null,
                List.of(),
                List.of(),
                null);
    }

    private static RuleSummary rule(String activity, int size) {
        return new RuleSummary(
                activity, activity, "start when " + size + " are waiting", 600.0, -1.0 * size, null, null);
    }

    private static FrontUpdate update(FrontUpdate.Status status, List<FrontMember> front) {
        return new FrontUpdate(
                "r",
                1,
                status,
                FrontUpdate.Phase.FINISHED,
                1000,
                1000,
                new FrontUpdate.ObjectiveNames(Kpi.CASE_CYCLE_TIME, Kpi.COST),
                TODAY,
                front,
                0.5,
                List.of(),
                List.of(),
                null,
                List.of(),
                List.of(),
                List.of(),
                null,
                null,
                null);
    }

    private static FrontUpdate small(String activity) {
        return update(
                FrontUpdate.Status.COMPLETED,
                List.of(TODAY, member(5400, 20, true, List.of(rule(activity, 6), rule("Ship", 3)))));
    }

    private static FrontUpdate large() {
        return update(
                FrontUpdate.Status.COMPLETED,
                IntStream.range(0, 100)
                        .mapToObj(i -> member(
                                3600 + 600 * i,
                                50 - 0.4 * i,
                                i == 37,
                                IntStream.range(0, 26)
                                        .mapToObj(a -> rule("Activity with a long name " + a, 2 + a))
                                        .toList()))
                        .toList());
    }

    @Test
    void aRowHasHumanUnitsChangesAndWords() {
        assertThat(FrontTable.render(small("Test"), 120, false)).isEqualTo("""
                The front: the 2 best trade-offs among 1,000 simulated.

                       Cycle time  against          Cost  against
                  No.    per case    today  per instance    today  Policy
                -----  ----------  -------  ------------  -------  ------------------------------
                today         1 h                  50.00           No batching

                    1         1 h       0%         50.00       0%  No batching

                  * 2  1 h 30 min   +50.0%         20.00   -60.0%  Test: start when 6 are waiting
                                                                   Ship: start when 3 are waiting

                * marks the suggested policy.
                """);
    }

    @Test
    void theSuggestionSaysWhatEachRuleBuys() {
        FrontUpdate update = small("Test");

        assertThat(MemberText.render(update, update.front().get(1), 80).replaceAll(" +", " "))
                .contains("The rules of policy 2", "Test: start when 6 are waiting +10 min -6.00");
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 80, 120})
    void aLargeFrontFitsTheWidthAndKeepsItsEndsAndItsKnee(int width) {
        String table = FrontTable.render(large(), width, false);

        assertThat(table.lines().filter(line -> line.contains("long name"))).hasSize(6 * 4);
        assertThat(table.lines()).allMatch(line -> line.length() <= width);
        assertThat(table)
                .contains("\n    1  ", "\n * 38  ", "\n  100  ", "name 25:", "rules for 22 more activities", "--all");
    }

    @Test
    void theAnswerBeginsBySayingThatTheSuggestionIsMuchSlower() {
        FrontUpdate update = small("Test");

        assertThat(AnswerText.render(update, update.front().get(1), 120, false))
                .startsWith(
                        "The suggested policy is much slower than today: 1 h 30 min against 1 h, or 1.5 times as long.")
                .contains("Cycle time per case: 1 h 30 min ± 1 min (+50.0%)", "Test: start when 6 are waiting");
        assertThat(AnswerText.render(update, update.front().get(0), 120, false))
                .startsWith("Today")
                .contains("Change nothing.");
    }

    @Test
    void theCompleteTableLeavesNothingOut() {
        assertThat(FrontTable.render(large(), 200, true).lines().filter(line -> line.contains(": start when")))
                .hasSize(100 * 26);
    }

    @Test
    void anUnfinishedFrontSaysSo() {
        assertThat(FrontTable.render(update(FrontUpdate.Status.CANCELLED, List.of(TODAY)), 120, false))
                .startsWith("The front so far");
        assertThat(FrontTable.render(update(FrontUpdate.Status.CANCELLED, List.of()), 120, false))
                .startsWith("There is no front");
    }

    @Test
    void labelsStayText() {
        assertThat(FrontTable.render(small("</script><b>\033[2J"), 120, false))
                .contains("</script><b>\\u001b[2J")
                .doesNotContain("\033");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1+1"})
    void aFormulaIsTextInTheCsvWhileANegativeNumberStaysOne(String label) {
        assertThat(FrontCsv.render(small(label)))
                .contains(",5400,20,60,0.25,50,-60,")
                .containsPattern(",\"?\\Q'" + label + ": start");
    }

    @Test
    void theCsvIsMarkedAsUnicodeOnlyWhereThatMatters() {
        assertThat(FrontCsv.render(small("Test"))).startsWith("number,id,");
        assertThat(FrontCsv.render(small("Prüfen"))).startsWith("\uFEFFnumber,id,");
    }
}
