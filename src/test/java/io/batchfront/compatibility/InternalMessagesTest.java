package io.batchfront.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.coordinator.run.CheckpointSample;
import io.batchfront.protocol.Chunk;
import io.batchfront.protocol.ChunkResult;
import io.batchfront.protocol.MessageSamples;
import io.batchfront.protocol.ProtocolVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No format changes without its version, and any two versions can tell that they differ. */
class InternalMessagesTest {
    @Test
    void theBytesAreThoseOfTheFormatsPin() {
        MessagePin current = MessagePin.current();
        Optional<Release> released = MessagePin.releaseOf(current.format(), Release.all());
        MessagePin pinned =
                released.map(MessagePin::of).orElseGet(() -> MessagePin.parse(Release.text(MessagePin.UNRELEASED)));
        String advice = (released.isPresent()
                        ? "this format is released: raise it in ProtocolVersion, and "
                        : "if the change is meant, ")
                + "run `scripts/pin messages`";

        assertThat(current.format()).as(advice).isEqualTo(pinned.format());
        assertThat(current.messages()).as(advice).containsExactlyInAnyOrderEntriesOf(pinned.messages());
    }

    @EachRelease
    void itsEnvelopesAreStillRead(Release release) {
        MessagePin pin = MessagePin.of(release);
        ProtocolVersion version = new ProtocolVersion(0, pin.format());

        assertThat(ProtocolVersion.CURRENT.format()).isGreaterThanOrEqualTo(pin.format());
        assertThat(pin.all("chunk")).isNotEmpty().allSatisfy(bytes -> {
            assertThat(Chunk.read(bytes).version()).isEqualTo(version);
            assertThat(Chunk.read(bytes).toBytes()).isEqualTo(bytes);
        });
        assertThat(pin.all("result")).isNotEmpty().allSatisfy(bytes -> {
            ChunkResult result = ChunkResult.read(bytes);
            assertThat(result.version()).isEqualTo(version);
            assertThat(result.toBytes())
                    .isEqualTo(pin.bytes("result/" + result.outcome().key()));
        });
    }

    /** The journal must get as far as a round's fingerprint to learn that it is of another version. */
    @EachRelease
    void itsCheckpointsAreStillRead(Release release) throws InterruptedException {
        assertThat(CheckpointSample.isReplayed(MessagePin.of(release).bytes("checkpoint")))
                .isTrue();
    }

    @Test
    void onlyAnUnreleasedFormatIsRenewed(@TempDir Path folder) throws IOException {
        Release release = new Release(folder);
        Path pin = folder.resolve("renewed.txt");
        Files.writeString(release.file(MessagePin.FILE), MessageSamples.pin());

        assertThatThrownBy(() -> MessagePin.renew(pin, List.of(release))).hasMessageContaining("its pin is final");
        assertThat(pin).doesNotExist();

        MessagePin.renew(pin, List.of());
        assertThat(pin).hasContent(MessageSamples.pin());
    }
}
