package eu.ownfunds.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' text in a CSV file and in a page. */
class TextsTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1", " =1", "\n+A1", "\u0001=5", "\u00A0@x", "\u200B-1+1", "\uFF1D1", "\tx", "-A1"})
    void aFormulaIsMadeTextWhateverStandsUnseenBeforeIt(String cell) {
        assertThat(CsvText.asText(cell)).isEqualTo("'" + cell);
    }

    @ParameterizedTest
    @ValueSource(strings = {"007", "-5", "-1.5", "A-1", "1E5", "a=b", "", " "})
    void anOrdinaryIdStays(String cell) {
        assertThat(CsvText.asText(cell)).isEqualTo(cell);
    }

    @Test
    void aPageShowsWhatIsInvisible() {
        assertThat(PageText.escaped("<b>a\u202Eb")).isEqualTo("&lt;b&gt;a&lt;U+202E&gt;b");
    }
}
