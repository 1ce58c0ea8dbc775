package io.batchfront.contract.internal;

import io.batchfront.simulation.Simulator;

/**
 * What a coordinator and a worker must agree on. The envelopes ({@link Chunk}, {@link ChunkResult}) never change, so
 * that any two releases can tell each other that they differ.
 *
 * @param format of the bodies: raise it with any change to a codec of this package, or to the order of an enum in one
 */
public record Version(int simulator, int format) {
    public static final Version CURRENT = new Version(Simulator.VERSION, 1);

    static Version read(BinaryReader in) {
        return new Version(in.integer(), in.integer());
    }

    void write(BinaryWriter out) {
        out.number(simulator).number(format);
    }

    @Override
    public String toString() {
        return simulator + "." + format;
    }
}
