package io.batchfront.model.attribute;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.batchfront.model.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionParserTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 +            | character 4: expected a number, quoted text, a name or '(', but found the end
            (1             | character 3: expected ')', but found the end
            1 2            | character 3: expected an operator or the end, but found '2'
            'open          | character 6: expected a closing ', but found the end
            os.system('x') | character 3: expected a number, quoted text, a name or an operator, but found '.'
            sqrt(1, 2)     | character 1: expected a function that takes 2 arguments, but found 'sqrt'
            """)
    void errorsNameTheCharacter(String text, String message) {
        assertThatThrownBy(() -> ExpressionParser.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessage(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "-", "not ", "2**", "1+", "abs("})
    void depthIsBounded(String repeated) {
        assertThatThrownBy(() -> ExpressionParser.parse(repeated.repeat(100_000) + "1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most");
    }
}
