package io.batchfront.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.format.InputFile;
import io.batchfront.format.log.LogOptions;
import io.batchfront.model.Warning;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoredModelTest {

    private static final InputFile BPMN = InputFile.read(Path.of("examples/laboratory/model.bpmn"));
    private static final InputFile PARAMETERS = InputFile.read(Path.of("examples/laboratory/parameters.json"));

    private final PreparedModel prepared = PreparedModel.read(PARAMETERS, BPMN, LogOptions.DEFAULT);

    @Test
    void aModelIsStoredUnderTheRefOfItsDiagram() {
        StoredModel stored = StoredModel.of(prepared);

        assertThat(stored.ref())
                .isEqualTo(prepared.diagram().ref())
                .isEqualTo(stored.load().diagram().ref());
        assertThat(stored.load().loaded().model().graph())
                .isEqualTo(prepared.loaded().model().graph());
    }

    @Test
    void whatOnlyTheLogCouldTellIsKeptAndChangesTheRef() {
        StoredModel stored = StoredModel.of(PreparedModel.of(
                prepared.diagram(), List.of(new Warning.Kind("some").about("log", "Starts were estimated"))));

        assertThat(stored.load().loaded().warnings())
                .startsWith(new Warning.Kind("some").about("log", "Starts were estimated"));
        assertThat(stored.ref()).isNotEqualTo(prepared.diagram().ref());
    }
}
