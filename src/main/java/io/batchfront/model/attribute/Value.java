package io.batchfront.model.attribute;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** What an attribute holds. The number 5 and the text "5" are different values. */
public sealed interface Value {

    /** As people write it. {@code Double.toString} differs between Java versions; a rounded decimal does not. */
    String shown();

    record Numeric(double number) implements Value {
        @Override
        public String shown() {
            return Double.isFinite(number)
                    ? new BigDecimal(number, MathContext.DECIMAL64)
                            .stripTrailingZeros()
                            .toPlainString()
                    : Double.toString(number).toLowerCase(Locale.ROOT);
        }
    }

    record Text(String text) implements Value {
        @Override
        public String shown() {
            return text;
        }
    }
}
