package io.batchfront.compatibility;

import java.io.IOException;

/** What {@code scripts/pin} runs. */
public final class Pin {
    private Pin() {}

    public static void main(String[] args) throws IOException {
        MessagePin.renew(MessagePin.UNRELEASED, Release.all());
    }
}
