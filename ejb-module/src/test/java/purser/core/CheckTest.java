package purser.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {

    @ParameterizedTest
    @CsvSource({"10.00,10", "1E+1,10", "0.50,0.5", "999999999999999.9999,999999999999999.9999"})
    void equalAmountsGetOneForm(BigDecimal given, String normal) {
        assertThat(Check.amount("amount", given)).hasToString(normal);
    }

    @ParameterizedTest
    @CsvSource({
        ",required",
        "0,above zero",
        "0E+9,above zero",
        "-1,above zero",
        "1E+15,15 digits",
        "1E+2147483647,15 digits",
        "0.00001,4 decimals",
        "1E-2147483647,4 decimals"
    })
    void anAmountOutOfRangeIsRefusedWithoutBeingExpanded(BigDecimal given, String cause) {
        assertThatThrownBy(() -> Check.amount("amount", given))
                .isInstanceOf(InvalidRequest.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", "assets:bank-1", "A.b_c"})
    void aNewCodeIsPlain(String code) {
        assertThat(Check.newCode("code", code)).isEqualTo(code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a b", "a/b", "..", "-a", "=1", "a;b", "a~b", "é", "a\n"})
    void aCodeThatAUrlOrAnExportWouldMisreadIsRefused(String code) {
        assertThatThrownBy(() -> Check.newCode("code", code)).isInstanceOf(InvalidRequest.class);
    }

    @Test
    void textIsKeptAsItIsOrRefused() {
        assertThat(Check.memo(" 🚢\n")).isEqualTo(" 🚢\n");
        assertThat(Check.memo("")).isNull();
        for (String memo : List.of("a\0b", "\uD83D", "m".repeat(Check.MEMO_LENGTH + 1))) {
            assertThatThrownBy(() -> Check.memo(memo)).isInstanceOf(InvalidRequest.class);
        }
    }

    @Test
    void clippingNeverSplitsACharacter() {
        assertThat(Texts.clipped("a🚢🚢", 3)).isEqualTo("a…");
        assertThat(Texts.clipped("a🚢🚢", 4)).isEqualTo("a🚢…");
    }
}
