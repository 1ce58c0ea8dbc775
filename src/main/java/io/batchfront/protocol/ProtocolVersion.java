package io.batchfront.protocol;

import io.batchfront.simulation.Simulator;

/**
 * What a coordinator and a worker must agree on. The envelopes ({@link Chunk}, {@link ChunkResult}) never change, so
 * that any two releases can tell each other that they differ.
 *
 * @param format of the bodies: raise it with any change to a codec of this package, or to the order of an enum in one
 */
public record ProtocolVersion(int simulator, int format) {
    public static final ProtocolVersion CURRENT = new ProtocolVersion(Simulator.VERSION, 2);

    static ProtocolVersion read(BinaryReader in) {
        return new ProtocolVersion(in.integer(), in.integer());
    }

    void write(BinaryWriter out) {
        out.number(simulator).number(format);
    }

    @Override
    public String toString() {
        return simulator + "." + format;
    }
}
