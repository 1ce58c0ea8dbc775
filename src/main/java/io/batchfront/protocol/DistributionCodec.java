package io.batchfront.protocol;

import io.batchfront.model.Distribution;

/** Distributions as bytes: a number for the kind, then its parameters. */
final class DistributionCodec {
    private DistributionCodec() {}

    static void write(BinaryWriter out, Distribution distribution) {
        if (distribution instanceof Distribution.Fixed d) {
            out.number(0).real(d.value());
        } else if (distribution instanceof Distribution.Uniform d) {
            out.number(1).real(d.min()).real(d.max());
        } else if (distribution instanceof Distribution.Exponential d) {
            out.number(2).real(d.mean()).real(d.min()).real(d.max());
        } else if (distribution instanceof Distribution.Normal d) {
            out.number(3).real(d.mean()).real(d.deviation()).real(d.min()).real(d.max());
        } else if (distribution instanceof Distribution.LogNormal d) {
            out.number(4).real(d.mean()).real(d.variance()).real(d.min()).real(d.max());
        } else if (distribution instanceof Distribution.Gamma d) {
            out.number(5).real(d.mean()).real(d.variance()).real(d.min()).real(d.max());
        } else if (distribution instanceof Distribution.Triangular d) {
            out.number(6).real(d.mode()).real(d.min()).real(d.max());
        } else {
            Distribution.Histogram d = (Distribution.Histogram) distribution;
            out.number(7).list(d.cdf(), BinaryWriter::real).list(d.midpoints(), BinaryWriter::real);
        }
    }

    static Distribution read(BinaryReader in) {
        return switch (in.integer()) {
            case 0 -> new Distribution.Fixed(in.real());
            case 1 -> new Distribution.Uniform(in.real(), in.real());
            case 2 -> new Distribution.Exponential(in.real(), in.real(), in.real());
            case 3 -> new Distribution.Normal(in.real(), in.real(), in.real(), in.real());
            case 4 -> new Distribution.LogNormal(in.real(), in.real(), in.real(), in.real());
            case 5 -> new Distribution.Gamma(in.real(), in.real(), in.real(), in.real());
            case 6 -> new Distribution.Triangular(in.real(), in.real(), in.real());
            case 7 -> new Distribution.Histogram(in.list(BinaryReader::real), in.list(BinaryReader::real));
            default -> throw MalformedEventException.unknown("distribution");
        };
    }
}
