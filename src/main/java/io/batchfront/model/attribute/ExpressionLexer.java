package io.batchfront.model.attribute;

import io.batchfront.model.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts an expression into tokens. */
final class ExpressionLexer {
    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+");
    private static final Pattern NAME = Pattern.compile("(?:math\\.)?+([\\p{L}_][\\p{L}\\p{N}_]*+)");
    private static final Pattern SYMBOL = Pattern.compile("\\*\\*|//|[<>=!]=|[-+*/%<>(),]");

    enum Kind {
        NUMBER,
        TEXT,
        NAME,
        SYMBOL,
        END
    }

    record Token(Kind kind, String text, int position) {
        boolean is(String word) {
            return kind != Kind.TEXT && text.equals(word);
        }

        InputException unexpected(String expected) {
            String found = kind == Kind.END ? "the end" : "'" + text + "'";
            return new InputException("character " + (position + 1), "expected " + expected + ", but found " + found);
        }
    }

    private final String source;
    private int at;

    ExpressionLexer(String source) {
        this.source = source;
    }

    Token next() {
        while (at < source.length() && Character.isWhitespace(source.charAt(at))) {
            at++;
        }
        int start = at;
        if (at == source.length()) {
            return new Token(Kind.END, "", start);
        }
        char first = source.charAt(at);
        if (first == '\'' || first == '"') {
            return new Token(Kind.TEXT, quoted(first), start);
        }
        Matcher matcher = NUMBER.matcher(source);
        if (advance(matcher)) {
            return new Token(Kind.NUMBER, matcher.group(), start);
        }
        if (advance(matcher.usePattern(NAME))) {
            return new Token(Kind.NAME, matcher.group(1), start);
        }
        if (advance(matcher.usePattern(SYMBOL))) {
            return new Token(Kind.SYMBOL, matcher.group(), start);
        }
        throw new Token(Kind.SYMBOL, Character.toString(source.codePointAt(at)), start)
                .unexpected("a number, quoted text, a name or an operator");
    }

    private boolean advance(Matcher matcher) {
        boolean found = matcher.region(at, source.length()).lookingAt();
        if (found) {
            at = matcher.end();
        }
        return found;
    }

    private String quoted(char quote) {
        StringBuilder text = new StringBuilder();
        at++;
        while (at < source.length()) {
            char next = source.charAt(at++);
            if (next == quote) {
                return text.toString();
            }
            text.append(next == '\\' && at < source.length() ? source.charAt(at++) : next);
        }
        throw new Token(Kind.END, "", at).unexpected("a closing " + quote);
    }
}
