package io.batchfront.format.json;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.ScalarEvent;

/** YAML in which 08 is eight and 010 is ten. Jackson follows YAML 1.1, which reads a text and an octal eight. */
final class DecimalYamlFactory extends YAMLFactory {
    private static final long serialVersionUID = 1L;
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0{1,20}(?=\\d++$)");

    DecimalYamlFactory(StreamReadConstraints constraints) {
        super(YAMLFactory.builder().loaderOptions(anyLength()).streamReadConstraints(constraints));
    }

    private static LoaderOptions anyLength() {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        return options;
    }

    @Override
    protected YAMLParser _createParser(Reader text, IOContext context) {
        return new YAMLParser(context, _parserFeatures, _yamlParserFeatures, _loaderOptions, _objectCodec, text) {
            @Override
            protected JsonToken _decodeScalar(ScalarEvent scalar) throws IOException {
                String value = scalar.isPlain()
                        ? LEADING_ZEROS.matcher(scalar.getValue()).replaceFirst("")
                        : scalar.getValue();
                return super._decodeScalar(new ScalarEvent(
                        scalar.getAnchor(),
                        scalar.getTag(),
                        scalar.getImplicit(),
                        value,
                        scalar.getStartMark(),
                        scalar.getEndMark(),
                        scalar.getScalarStyle()));
            }
        };
    }
}
