package io.batchfront.format.log;

import static io.batchfront.format.log.LogSamples.read;
import static io.batchfront.format.log.LogSamples.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.format.InputFile;
import io.batchfront.format.LogWarnings;
import io.batchfront.format.log.column.ColumnUse;
import io.batchfront.format.log.column.LogColumn;
import io.batchfront.format.log.time.DurationUnit;
import io.batchfront.model.InputError;
import io.batchfront.model.Limits;
import io.batchfront.model.Warning;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs that are not one row per step with a start and an end. Most hold the same two cases. */
class LogShapesTest {
    private static final List<String> STEPS = List.of(
            "0 Cut Ann 2024-03-13T09:00 2024-03-13T09:30",
            "0 Sew Bob 2024-03-13T10:00 2024-03-13T11:30",
            "1 Cut Ann 2024-03-14T13:00 2024-03-14T13:30",
            "1 Sew Bob 2024-03-14T14:00 2024-03-14T15:30");
    private static final List<String> ENDS =
            STEPS.stream().map(step -> step.replaceFirst(" 2024\\S+", " ?")).toList();

    /** A log from a template for one case, in which {@code #} is its number, {@code @} its date and {@code {9}} an hour. */
    private static String twoCases(String header, String rows) {
        return header + "\n" + oneCase(rows, 1, 13, 0) + oneCase(rows, 2, 14, 4);
    }

    private static String oneCase(String rows, int number, int day, int later) {
        return Pattern.compile("\\{(\\d+)}")
                        .matcher(rows.replace("#", "K" + number)
                                .replace("@", "2024-03-" + day)
                                .replace("{day}", "" + day)
                                .replace(" / ", "\n"))
                        .replaceAll(hour -> "%02d".formatted(Integer.parseInt(hour.group(1)) + later))
                + "\n";
    }

    private static List<Warning.Kind> kinds(LogReader.ReadLog read) {
        return read.warnings().stream().map(Warning::kind).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Case,Activity,User,Start,Duration (min)           | #,Cut,Ann,@ {9}:00,30 / #,Sew,Bob,@ {10}:00,90
            Case,Activity,User,End,duration_s                 | #,Cut,Ann,@ {9}:30,1800 / #,Sew,Bob,@ {11}:30,5400
            Case;Activity;User;Start;Dauer [h]                | #;Cut;Ann;@ {9}:00;0,5 / #;Sew;Bob;@ {10}:00;1,5
            Case,Activity,User,Start,Duration (h)             | #,Cut,Ann,@ {9}:00,5e-01 / #,Sew,Bob,@ {10}:00,１.５
            Case,Activity,User,Start,Minutes                  | #,Cut,Ann,@ {9}:00,30 / #,Sew,Bob,@ {10}:00,90
            Case,Activity,User,Start,Duration                 | #,Cut,Ann,@ {9}:00,0:30 / #,Sew,Bob,@ {10}:00,01:30:00
            Case,Activity,User,Start,Duration                 | #,Cut,Ann,@ {9}:00,PT30M / #,Sew,Bob,@ {10}:00,1 h 30 min
            Case,Activity,User,Start,Duration                 | #,Cut,Ann,@ {9}:00,0 days 00:30:00 / #,Sew,Bob,@ {10}:00,0 days 01:30:00
            Case,Activity,User,Start,End,Duration             | #,Cut,Ann,@ {9}:00,@ {9}:30,7 / #,Sew,Bob,@ {10}:00,@ {11}:30,8
            Case,Activity,User,Date,Start,Duration (min)      | #,Cut,Ann,@,{9}:00,30 / #,Sew,Bob,@,{10}:00,90
            Case,Activity,User,Date,Start time,End time       | #,Cut,Ann,{day}.03.2024,{9}:00,{9}:30 / #,Sew,Bob,{day}.03.2024,{10}:00,{11}:30
            Date,Case,Activity,User,From,To                   | @,#,Cut,Ann,{9}:00,{9}:30 / @,#,Sew,Bob,{10}:00,{11}:30
            Fall;Vorgang;Bearbeiter;Datum;Beginn;Ende         | #;Cut;Ann;{day}.03.2024;{9}:00;{9}:30 / #;Sew;Bob;{day}.03.2024;{10}:00;{11}:30
            Case,Activity,User,Date,Start,End                 | #,Cut,Ann,@ 00:00:00,{9}00,{9}30 / #,Sew,Bob,@ 00:00:00,{10}00,{11}30
            Case,Activity,User,Start date,Start time,End date,End time | #,Cut,Ann,@,{9}:00,@,{9}:30 / #,Sew,Bob,@,{10}:00,@,{11}:30
            Case,Activity,User,State,Time                     | #,Cut,Ann,Started,@ {9}:00 / #,Cut,Ann,Finished,@ {9}:30 / #,Sew,Bob,Started,@ {10}:00 / #,Sew,Bob,Finished,@ {11}:30
            Case,Task,User,Event,Time                         | #,Cut,Ann,BEGIN,@ {9}:00 / #,Cut,Ann,END,@ {9}:30 / #,Sew,Bob,BEGIN,@ {10}:00 / #,Sew,Bob,END,@ {11}:30
            Case,Activity,User,Status,Date,Time               | #,Cut,Ann,In progress,@,{9}:00 / #,Cut,Ann,Done,@,{9}:30 / #,Sew,Bob,In progress,@,{10}:00 / #,Sew,Bob,Done,@,{11}:30
            Case,Activity,User,Status,Start,End               | #,Cut,Ann,started,@ {9}:00,@ {9}:30 / #,Sew,Bob,done,@ {10}:00,@ {11}:30
            Case,Activity,User,Start date,End date,Began,Done at | #,Cut,Ann,@ 07:00,@ 20:00,@ {9}:00,@ {9}:30 / #,Sew,Bob,@ 07:00,@ 20:00,@ {10}:00,@ {11}:30
            Job,Operation,Machine,Start,Run time (min)        | #,Cut,Ann,@ {9}:00,30 / #,Sew,Bob,@ {10}:00,90
            Case,Activity,User,Day,Time in,Time out           | #,Cut,Ann,@,{9}:00,{9}:30 / #,Sew,Bob,@,{10}:00,{11}:30
            Case,Activity,User,Kind,Time                      | #,Cut,Ann,TASK_STARTED,@ {9}:00 / #,Cut,Ann,TASK_COMPLETED,@ {9}:30 / #,Sew,Bob,TASK_STARTED,@ {10}:00 / #,Sew,Bob,TASK_COMPLETED,@ {11}:30
            Case,Activity,User,Kind,Time                      | #,Cut,Ann,S,@ {9}:00 / #,Cut,Ann,E,@ {9}:30 / #,Sew,Bob,S,@ {10}:00 / #,Sew,Bob,E,@ {11}:30
            Case,Activity,User,Kind,Time                      | #,Cut,Ann,opened,@ {9}:00 / #,Cut,Ann,closed,@ {9}:30 / #,Sew,Bob,opened,@ {10}:00 / #,Sew,Bob,closed,@ {11}:30
            Case,Activity,User,Time                           | #,Cut+start,Ann,@ {9}:00 / #,Cut+complete,Ann,@ {9}:30 / #,Sew+start,Bob,@ {10}:00 / #,Sew+complete,Bob,@ {11}:30
            Case,Activity,User,Time                           | #,Cut started,Ann,@ {9}:00 / #,Cut finished,Ann,@ {9}:30 / #,Sew started,Bob,@ {10}:00 / #,Sew finished,Bob,@ {11}:30
            Case,Activity,User,Time                           | #,Begin Cut,Ann,@ {9}:00 / #,End Cut,Ann,@ {9}:30 / #,Begin Sew,Bob,@ {10}:00 / #,End Sew,Bob,@ {11}:30
            Truck,Cut in,Cut out,Cut by,Sew in,Sew out,Sew by | #,@ {9}:00,@ {9}:30,Ann,@ {10}:00,@ {11}:30,Bob
            Case,Cut start,Cut duration (min),Cut by,Sew end,Sew hours,Sew by | #,@ {9}:00,30,Ann,@ {11}:30,1.5,Bob
            Sample No;Step;Began;Done at;Technician           | #;Cut;@ {9}:00;@ {9}:30;Ann / #;Sew;@ {10}:00;@ {11}:30;Bob
            Case,Activity,User,Start,End                      | #,Cut,Ann,@ {9}:00,@ {9}:30 / ,Sew,Bob,@ {10}:00,@ {11}:30
            Row,Case,Activity,User,Start,End                  | 1,#,Cut,Ann,@ {9}:00,@ {9}:30 / 2,#,Sew,Bob,@ {10}:00,@ {11}:30 / 3,#,Cut,Ann,@ {9}:00,@ {9}:30
            Case,Cut start,Cut end,Cut by,Sew start,Sew end,Sew by | #,@ {9}:00,@ {9}:30,Ann,@ {10}:00,@ {11}:30,Bob
            Lot,Date,start_Cut,end_Cut,operator_Cut,start_Sew,end_Sew,operator_Sew,Due | #,@,{9}:00,{9}:30,Ann,{10}:00,{11}:30,Bob,@ 23:00
            """)
    void theShapeDoesNotChangeTheSteps(String header, String rows) {
        assertThat(rows(read(twoCases(header, rows)))).isEqualTo(STEPS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Case,Activity,User,Timestamp,Start date,End date | #,Cut,Ann,@ {9}:30,@ 07:00,@ 20:00 / #,Sew,Bob,@ {11}:30,@ 07:00,@ 20:00
            Case,Activity,User,Timestamp,Start date          | #,Cut,Ann,@ {9}:30,@ / #,Sew,Bob,@ {11}:30,@
            Case,Activity,User,Completed,Timestamp           | #,Cut,Ann,1,@ {9}:30 / #,Sew,Bob,0,@ {11}:30
            Case,Activity,User,Start,Timestamp               | #,Cut,Ann,yes,@ {9}:30 / #,Sew,Bob,no,@ {11}:30
            Case,Activity,User,Closed at,Scanned             | #,Cut,Ann,@ 20:00,@ {9}:30 / #,Sew,Bob,@ 20:00,@ {11}:30
            Case,Activity,User,Status,Timestamp              | #,Cut,Ann,closed,@ {9}:30 / #,Sew,Bob,closed,@ {11}:30
            Case,Activity,User,UDATE,UTIME                   | #,Cut,Ann,202403{day},{9}3000 / #,Sew,Bob,202403{day},{11}3000
            Case,Activity,User,Status,Timestamp               | #,Cut,Ann,in progress,@ {9}:30 / #,Sew,Bob,done,@ {11}:30
            Date,Order,Cut,Cut by,Sew,Sew by                  | @,#,{9}:30,Ann,{11}:30,Bob
            Case,Weight,Cut,Cut by,Sew,Sew by                 | #,41234.567,@ {9}:30,Ann,@ {11}:30,Bob
            Case,Cut at,Cut by,Sew at,Sew by,Due date        | #,@ {9}:30,Ann,@ {11}:30,Bob,@ 23:00
            Case,Cut date,Cut time,Cut by,Sew date,Sew time,Sew by | #,@,{9}:30,Ann,@,{11}:30,Bob
            """)
    void onlyTheStepsOwnTimesCount(String header, String rows) {
        assertThat(rows(read(twoCases(header, rows)))).isEqualTo(ENDS);
    }

    @Test
    void aTimeOfTheCaseIsToldInALogThatIsSortedByActivity() {
        String log = Stream.of("Cut,2024-03-13 09:30", "Sew,2024-03-13 11:30")
                .flatMap(step -> IntStream.range(0, 1500).mapToObj(id -> id + "," + step + ",2024-03-13 20:00\n"))
                .collect(Collectors.joining("", "Case,Activity,Timestamp,End date\n", ""));
        assertThat(rows(read(log))).startsWith("0 Cut - ? 2024-03-13T09:30", "0 Sew - ? 2024-03-13T11:30");
    }

    @Test
    void stepsThatDoStartTogetherKeepTheirStart() {
        LogReader.ReadLog read =
                read(twoCases("Case,Activity,Start,End", "#,Cut,@ {9}:00,@ {9}:30 / #,Sew,@ {9}:00,@ {11}:30"));
        assertThat(rows(read)).contains("0 Sew - 2024-03-13T09:00 2024-03-13T11:30");
        assertThat(kinds(read)).contains(LogWarnings.SHARED_STARTS);
    }

    @Test
    void theUsersWordGoesBeforeOurs() {
        String log = twoCases(
                "Case,Activity,User,Timestamp,Start date", "#,Cut,Ann,@ {9}:30,@ 07:00 / #,Sew,Bob,@ {11}:30,@ 07:00");
        assertThat(rows(read(
                        log,
                        LogOptions.DEFAULT
                                .withColumn(LogColumn.START, "start date")
                                .withColumn(LogColumn.RESOURCE, "none"))))
                .contains("0 Sew - 2024-03-13T07:00 2024-03-13T11:30");
    }

    @Test
    void aStepMayRunOverMidnight() {
        assertThat(rows(read("Case,Activity,Date,Start,End\n1,Bake,2024-03-13,23:00,01:30\n")))
                .containsExactly("0 Bake - 2024-03-13T23:00 2024-03-14T01:30");
    }

    @Test
    void aDurationWithoutAUnitIsNotGuessed() {
        String log = twoCases("Case,Activity,User,Start,Duration", "#,Cut,Ann,@ {9}:00,30 / #,Sew,Bob,@ {10}:00,90");
        assertThatThrownBy(() -> read(log)).hasMessageContainingAll("'Duration'", "'30'", "--duration-unit");
        assertThat(rows(read(log, LogOptions.DEFAULT.withDurationUnit(DurationUnit.MINUTES))))
                .isEqualTo(STEPS);
    }

    @Test
    void anEmptyCellInAStepsColumnSkipsThatStep() {
        LogReader.ReadLog read = read(
                "Case,Cut,Dyed,Sewn\n1,2024-03-13 09:00,,2024-03-13 11:00\n2,2024-03-14 09:00,2024-03-14 10:00,1900-01-01\n");
        assertThat(rows(read)).map(row -> row.substring(0, 5)).containsExactly("0 Cut", "0 Sew", "1 Cut", "1 Dye");
        assertThat(read.reading().leftOut()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1900-01-01 00:00:00",
                "1970-01-01T00:00:00Z",
                "0000-00-00 00:00:00",
                "0001-01-01",
                "30.12.1899 00:00",
                "1753-01-01",
                "9999-12-31 23:59:59",
                "00.00.0000",
                "0",
                "NULL"
            })
    void aPlaceholderIsAMissingStart(String start) {
        String log =
                twoCases("Case,Activity,User,Start,End", "#,Cut,Ann,@ {9}:00,@ {9}:30 / #,Sew,Bob,@ {10}:00,@ {11}:30");
        LogReader.ReadLog read = read(log.replace("2024-03-14 14:00", start));
        assertThat(rows(read)).containsExactly(STEPS.get(0), STEPS.get(1), STEPS.get(2), ENDS.get(3));
        assertThat(kinds(read)).containsExactly(LogWarnings.ESTIMATED_STARTS);
    }

    @Test
    void rowsThatDifferInAnyCellOrAreToBeKeptCountEach() {
        String log = twoCases(
                "Case,Activity,Start,End,Tube",
                "#,Spin,@ {9}:00,@ {9}:30,a / #,Spin,@ {9}:00,@ {9}:30,b / #,Spin,@ {9}:00,@ {9}:30,a");
        assertThat(read(log).log().size()).isEqualTo(4);
        assertThat(kinds(read(log))).contains(LogWarnings.DUPLICATE_ROWS, LogWarnings.REPEATED_ROWS);
        assertThat(read(log, LogOptions.DEFAULT.withKeepDuplicates(true)).log().size())
                .isEqualTo(6);
    }

    @Test
    void duplicatedLifeCycleRowsMakeOneStep() {
        String step = "#,Cut,Ann,start,@ {9}:00 / #,Cut,Ann,complete,@ {9}:30";
        assertThat(rows(read(twoCases("Case,Activity,User,Status,Time", step + " / " + step))))
                .containsExactly(STEPS.get(0), STEPS.get(2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,Weigh,09:00 / 1,Label,09:00 / 1,Ship,10:00 / 2,Weigh,11:00 / 2,Label,11:00 / 2,Ship,12:00",
                "2,Ship,12:00 / 2,Label,11:00 / 2,Weigh,11:00 / 1,Ship,10:00 / 1,Label,09:00 / 1,Weigh,09:00",
                "1,Ship,10:00 / 1,Label,09:00 / 1,Weigh,09:00 / 2,Ship,12:00 / 2,Label,11:00 / 2,Weigh,11:00",
                "2,Ship,11:00 / 2,Label,11:00 / 2,Weigh,11:00 / 1,Ship,09:00 / 1,Label,09:00 / 1,Weigh,09:00",
                "1,Label,09:00 / 2,Label,11:01 / 1,Ship,10:00 / 2,Ship,12:00 / 1,Weigh,09:00 / 2,Weigh,11:00"
            })
    void tiedTimesFollowTheFileOrTheOtherCases(String rows) {
        String log = "Case,Activity,Time\n" + rows.replace(" / ", "\n").replaceAll("\\d\\d:", "2024-03-13 $0");
        assertThat(rows(read(log)))
                .map(row -> row.split(" ", -1)[1])
                .containsExactly("Weigh", "Label", "Ship", "Weigh", "Label", "Ship");
    }

    @Test
    void aZonesNameWithSeveralMeaningsNeedsTheOption() {
        String log = "Case,Activity,Time\n1,Cut,Wed Mar 13 09:00:00 IST 2024\n";
        assertThatThrownBy(() -> read(log)).hasMessageContaining("--time-zone");
        assertThat(rows(read(log, LogOptions.DEFAULT.withTimeZone("Asia/Kolkata"))))
                .containsExactly("0 Cut - ? 2024-03-13T03:30");
    }

    @Test
    void aPreviewShowsTheGuessesAndTheProblemsWithoutRefusing() {
        LogPreview preview = LogReader.preview(
                InputFile.of("log", twoCases("Ref,Activity,Time", "#,Cut,@ {9}:00 / #,Sew,@ {10}:00")),
                LogOptions.DEFAULT,
                Limits.DEFAULT);
        assertThat(preview.columns()).extracting(ColumnUse::role).containsExactly("unused", "activity", "end");
        assertThat(preview.rows()).hasSize(4).startsWith(List.of("K1", "Cut", "2024-03-13 09:00"));
        assertThat(preview.problems())
                .singleElement()
                .extracting(InputError::cause)
                .asString()
                .contains("--case-column");
    }

    @Test
    void namesThatOpenAndCloseTheWholeCaseAreStepsOfTheirOwn() {
        String log = twoCases(
                "Case,Activity,Time",
                "#,Order opened,@ {8}:00 / #,Cut started,@ {9}:00 / #,Cut done,@ {9}:30 / #,Order closed,@ {11}:00");
        assertThat(read(log).log().activities()).containsExactly("Order opened", "Cut", "Order closed");
        assertThat(read(log, LogOptions.DEFAULT.withColumn(LogColumn.LIFECYCLE, "none"))
                        .log()
                        .activities())
                .hasSize(4);
    }

    @Test
    void aBareStartAndEndAreOneStepOnlySideBySide() {
        String times = "#,@ {8}:00,@ {9}:00,@ {10}:00";
        assertThat(read(twoCases("Case,Received,Started,Completed", times))
                        .log()
                        .activities())
                .containsExactly("Received", "Started to Completed");
        assertThat(read(twoCases("Case,Start,Washed,End", times)).log().activities())
                .containsExactly("Start", "Washed", "End");
    }
}
