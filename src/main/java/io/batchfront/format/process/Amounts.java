package io.batchfront.format.process;

import io.batchfront.format.json.JsonField;
import io.batchfront.model.Activity;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Numbers, shares and names as they are typed. */
final class Amounts {
    /** What three shares of 33.3% lack. */
    private static final double SLACK = 0.0015;

    /** How far a share may be off when it was rounded to a whole per cent. */
    private static final double ROUNDING = 0.005;

    private Amounts() {}

    /** In lower case, with single spaces and plain dashes. */
    static String tidy(String text) {
        return Activity.tidy(Normalizer.normalize(text, Normalizer.Form.NFC))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\p{Pd}\\u2212]", "-");
    }

    /** The same for names that differ only in case or spacing. */
    static String fold(String name) {
        return Normalizer.normalize(tidy(name), Normalizer.Form.NFKC).replace(" ", "");
    }

    /** Digits, perhaps with a decimal point or comma. */
    static double number(String digits) {
        return Double.parseDouble(digits.replace(',', '.'));
    }

    static double sum(List<Double> shares) {
        return shares.stream().reduce(0.0, Double::sum);
    }

    /** The shares scaled to a sum of 1. Unless only rounding keeps them from it, as with three times 33%, that is a fault. */
    static List<Double> whole(JsonField place, List<Double> shares) {
        double sum = sum(shares);
        boolean even = Set.copyOf(shares).size() == 1 && Math.abs(shares.get(0) - 1.0 / shares.size()) <= ROUNDING;
        if (sum == 0 || (!even && Math.abs(sum - 1) > SLACK)) {
            place.fail("expected shares that add up to 100%, but they add up to " + percent(sum));
        }
        return shares.stream()
                .map(share -> sum == 0 ? 1.0 / shares.size() : Math.abs(sum - 1) < 1e-9 ? share : share / sum)
                .toList();
    }

    static String percent(double share) {
        return BigDecimal.valueOf(Math.round(share * 10_000), 2)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }
}
