package io.batchfront.model.attribute;

/** What an attribute holds. The number 5 and the text "5" are different values. */
public sealed interface Value {

    record Numeric(double number) implements Value {}

    record Text(String text) implements Value {}
}
