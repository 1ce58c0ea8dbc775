package io.batchfront.format.process;

import java.util.ArrayDeque;
import java.util.Deque;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.ScalarToken;
import org.yaml.snakeyaml.tokens.Token;

/**
 * Between braces, YAML reads <code>{takes: 1,5 h}</code> as the value 1 and a key "5 h". Here an entry without a colon
 * goes on with the value before it.
 */
final class LooseCommas {
    private final String yaml;
    private final StringBuilder mended = new StringBuilder();

    /** How far the text is copied, in chars and in the scanner's code points. */
    private int copied;

    private int copiedPoints;

    private LooseCommas(String yaml) {
        this.yaml = yaml;
    }

    /** The text with such values in quotes, each on its old line. */
    static String quoted(String yaml) {
        try {
            return new LooseCommas(yaml).scan();
        } catch (YAMLException e) {
            // The parser reports it, with its line.
            return yaml;
        }
    }

    private String scan() {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        ScannerImpl tokens = new ScannerImpl(new StreamReader(yaml), options);
        Deque<Token.ID> brackets = new ArrayDeque<>();
        while (!tokens.checkToken(Token.ID.StreamEnd)) {
            Token.ID id = tokens.getToken().getTokenId();
            if (id == Token.ID.FlowMappingStart || id == Token.ID.FlowSequenceStart) {
                brackets.push(id);
            } else if (id == Token.ID.FlowMappingEnd || id == Token.ID.FlowSequenceEnd) {
                brackets.poll();
            } else if (id == Token.ID.Value && brackets.peek() == Token.ID.FlowMappingStart && isPlainNext(tokens)) {
                quoteValue(tokens);
            }
        }
        return mended.append(yaml, copied, yaml.length()).toString();
    }

    /** A key with a colon begins with a token of its own, so a scalar right after a comma has none. */
    private void quoteValue(ScannerImpl tokens) {
        Token first = tokens.getToken();
        int end = -1;
        while (tokens.checkToken(Token.ID.FlowEntry)) {
            tokens.getToken();
            if (!isPlainNext(tokens)
                    || tokens.peekToken().getEndMark().getLine()
                            != first.getStartMark().getLine()) {
                break;
            }
            end = tokens.getToken().getEndMark().getIndex();
        }
        if (end >= 0) {
            mended.append(take(first.getStartMark().getIndex()));
            mended.append('\'').append(take(end).replace("'", "''")).append('\'');
        }
    }

    private static boolean isPlainNext(ScannerImpl tokens) {
        return tokens.checkToken(Token.ID.Scalar) && ((ScalarToken) tokens.peekToken()).getPlain();
    }

    private String take(int upToPoint) {
        int from = copied;
        copied = yaml.offsetByCodePoints(from, upToPoint - copiedPoints);
        copiedPoints = upToPoint;
        return yaml.substring(from, copied);
    }
}
