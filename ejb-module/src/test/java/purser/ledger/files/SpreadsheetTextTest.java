package purser.ledger.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1", "\u00A0=1", "\tx", "\rx", "＝1", "\"=1"})
    void textThatCouldStartAFormulaGetsAnApostrophe(String text) {
        assertThat(SpreadsheetText.safe(text)).isEqualTo("'" + text);
    }

    @Test
    void aFormulaAfterAnotherLocalesSeparatorStaysText() {
        assertThat(SpreadsheetText.safe("a;=1\t@b\n+c")).isEqualTo("a;'=1\t'@b\n'+c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Rent", "a=b", "cz-1", "ann@example.org", "one; two"})
    void otherTextIsUnchanged(String text) {
        assertThat(SpreadsheetText.safe(text)).isEqualTo(text);
    }
}
