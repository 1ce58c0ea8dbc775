package io.batchfront.report;

import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate;
import io.batchfront.format.json.Json;
import io.batchfront.simulation.Kpi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A front for a spreadsheet: one row for each member, with times in seconds. */
public final class FrontCsv {
    /** Without it, Excel reads UTF-8 as a legacy code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final List<String> FIRST_COLUMNS = List.of(
            "number",
            "id",
            "suggested",
            "time",
            "cost",
            "timeCi95",
            "costCi95",
            "timeChangePercent",
            "costChangePercent",
            "description");

    /** Columns that a release has published keep their places, so later ones follow the policy. */
    private static final Set<Kpi> KPIS_BEFORE_POLICY = EnumSet.range(Kpi.CASE_CYCLE_TIME, Kpi.INSTANCES_PER_CASE);

    private static final List<Kpi> KPIS_AFTER_POLICY = Kpi.ALL.subList(KPIS_BEFORE_POLICY.size(), Kpi.ALL.size());

    private FrontCsv() {}

    public static String render(FrontUpdate update) {
        List<String> header = new ArrayList<>(FIRST_COLUMNS);
        KPIS_BEFORE_POLICY.forEach(kpi -> header.add("kpis." + kpi.key()));
        header.add("policy");
        KPIS_AFTER_POLICY.forEach(kpi -> header.add("kpis." + kpi.key()));
        header.add("costPerMonth");
        for (int number = 1; number <= update.requirements().size(); number++) {
            header.addAll(List.of(
                    "requirement" + number + ".share",
                    "requirement" + number + ".ci95",
                    "requirement" + number + ".met"));
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (FrontMember member : update.front()) {
            rows.add(row(rows.size() + 1, member, update));
        }
        String csv = Csv.of(header, rows);
        return csv.chars().allMatch(c -> c < 128) ? csv : BYTE_ORDER_MARK + csv;
    }

    private static List<@Nullable Object> row(int number, FrontMember member, FrontUpdate update) {
        FrontMember today = update.comparableBaseline();
        List<@Nullable Object> row = new ArrayList<>(Arrays.asList(
                number,
                member.id(),
                member.suggested(),
                member.time(),
                member.cost(),
                member.timeCi95(),
                member.costCi95(),
                today == null ? null : change(member.time(), today.time()),
                today == null ? null : change(member.cost(), today.cost()),
                member.description()));
        KPIS_BEFORE_POLICY.forEach(kpi -> row.add(member.kpis().get(kpi.key())));
        row.add(Json.write(member.policy()));
        KPIS_AFTER_POLICY.forEach(kpi -> row.add(member.kpis().get(kpi.key())));
        row.add(update.casesPerMonth() == null ? null : Money.perCase(member).orElse(0) * update.casesPerMonth());
        member.requirements()
                .forEach(attained -> row.addAll(Arrays.asList(attained.share(), attained.ci95(), attained.met())));
        return row;
    }

    private static @Nullable Double change(double value, double reference) {
        return reference == 0 ? null : Math.round(10_000 * (value - reference) / reference) / 100.0;
    }
}
