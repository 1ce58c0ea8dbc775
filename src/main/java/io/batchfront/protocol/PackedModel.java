package io.batchfront.protocol;

import io.batchfront.model.SimulationModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** A model as it travels to the workers: compressed, and in parts that any broker takes. */
public record PackedModel(Digest id, List<ModelPart> parts) {
    private static final int PART_BYTES = 512 * 1024;

    public static PackedModel of(SimulationModel model) {
        byte[] plain = ModelCodec.write(model);
        Digest id = Digest.of(plain);
        byte[] packed = deflate(plain);
        int count = (packed.length - 1) / PART_BYTES + 1;
        List<ModelPart> parts = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int end = Math.min(packed.length, (index + 1) * PART_BYTES);
            parts.add(new ModelPart(id, index, count, Arrays.copyOfRange(packed, index * PART_BYTES, end)));
        }
        return new PackedModel(id, List.copyOf(parts));
    }

    /** Nothing if the parts do not add up to the model that they name. */
    public Optional<SimulationModel> unpack() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        parts.forEach(part -> packed.writeBytes(part.content()));
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
            byte[] plain = in.readAllBytes();
            return Digest.of(plain).equals(id) ? Optional.of(ModelCodec.read(plain)) : Optional.empty();
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    private static byte[] deflate(byte[] plain) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
