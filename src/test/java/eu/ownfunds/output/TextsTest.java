package eu.ownfunds.output;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.support.SheetText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' text in a CSV file and in a page. */
class TextsTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1", " =1", "\u0001=5", "\u00A0@x", "\u200B-1+1", "\uFF1D1", "\tx", "-A1"})
    void aFormulaIsMadeTextWhateverStandsUnseenBeforeIt(String cell) {
        assertThat(CsvText.asText(cell)).isEqualTo("'" + cell);
    }

    @ParameterizedTest
    @ValueSource(strings = {"007", "-5", "-1.5", "A-1", "1E5", "a=b", "a;b=c", "a; b", "a;", "", " "})
    void anOrdinaryIdStays(String cell) {
        assertThat(CsvText.asText(cell)).isEqualTo(cell);
    }

    @ParameterizedTest
    @ValueSource(strings = {"k;'=7*7;", "k\n'=7", "k\r\n'@x", "k\t'+1", "k;' \"-1", "k;'=1;;'=2", "'=1;'=2", "\n'+A1"})
    void aFormulaIsMadeTextWhereASpreadsheetMaySplitTheCell(String guarded) {
        assertThat(CsvText.asText(guarded.replace("'", ""))).isEqualTo(guarded);
    }

    @Test
    void aWorkbookShowsWhatLooksLikeAnEscape() {
        assertThat(SheetText.escaped("_x0042_x0043_ a_x b\u0007")).isEqualTo("_x005F_x0042_x005F_x0043_ a_x b_x0007_");
    }

    @Test
    void aPageShowsWhatIsInvisible() {
        assertThat(PageText.escaped("<b>a\u202Eb")).isEqualTo("&lt;b&gt;a&lt;U+202E&gt;b");
    }
}
