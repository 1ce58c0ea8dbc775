package io.batchfront.report;

import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate;
import io.batchfront.simulation.Kpi;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Amounts in the user's currency, by the case and by the month.
 *
 * @param casesPerMonth null where it is not known
 */
public record Money(@Nullable String currency, @Nullable Double casesPerMonth) {
    private static final MathContext MONTHLY_PRECISION = new MathContext(3);

    public static Money of(FrontUpdate update) {
        return new Money(update.currency(), update.casesPerMonth());
    }

    /** Empty where nothing costs anything. */
    public static OptionalDouble perCase(FrontMember member) {
        double cost = member.kpis()
                .getOrDefault(
                        Kpi.COST_PER_CASE.key(),
                        member.kpis().getOrDefault(Kpi.COST.key(), 0.0)
                                * member.kpis().getOrDefault(Kpi.INSTANCES_PER_CASE.key(), 0.0));
        return cost > 0 ? OptionalDouble.of(cost) : OptionalDouble.empty();
    }

    /** Such as "12.50 EUR per case, 8,400 EUR a month". */
    public String words(double perCase) {
        return amount(Numbers.amount(perCase)) + " per case"
                + (casesPerMonth == null ? "" : ", " + monthly(perCase) + " a month");
    }

    /** To three digits, since the rest is noise; nothing where the month is not known. */
    public String monthly(double perCase) {
        if (casesPerMonth == null) {
            return "";
        }
        double rounded = BigDecimal.valueOf(perCase * casesPerMonth)
                .round(MONTHLY_PRECISION)
                .doubleValue();
        return amount(
                Math.abs(rounded) >= 10 || rounded == 0 ? Numbers.count(Math.round(rounded)) : Numbers.amount(rounded));
    }

    public String amount(String number) {
        return currency == null ? number : number + " " + currency;
    }
}
