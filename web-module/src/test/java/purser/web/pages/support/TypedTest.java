package purser.web.pages.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import purser.core.Money;

class TypedTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,234|EUR|Write 1234 for thousands. EUR has 2 decimals.
            1.234|EUR|Write 1234 for thousands. EUR has 2 decimals.
            1,230|EUR|Write 1230 for thousands, or 1.23 for decimals.
            10,000|JPY|Write 10000 for thousands, or 10 for decimals.
            １，２３０|JPY|Write 1230 for thousands. JPY has 0 decimals.
            1,234|KWD|Write 1234 for thousands, or 1.234 for decimals.
            """)
    void everyAdviceOnAnAmbiguousAmountCanSucceed(String typed, String currency, String advice) {
        assertThatThrownBy(() -> Typed.money("amount", typed, currency)).hasMessageEndingWith(advice);
        Pattern.compile("([0-9.]+) for")
                .matcher(advice)
                .results()
                .forEach(advised -> assertThat(
                                Money.exactly("amount", Typed.money("amount", advised.group(1), currency), currency)
                                        .amount())
                        .isEqualByComparingTo(advised.group(1)));
    }

    @Test
    void aPriceIsReadAsThePagesPrintIt() {
        assertThat(Typed.price("price", "18.425")).isEqualTo("18.425");
        assertThat(Typed.reading("18.025")).contains("18.025 was read as 18 and 25 thousandths.");
        assertThat(Typed.reading("18.42")).isEmpty();
        assertThatThrownBy(() -> Typed.price("price", "18,425")).hasMessageContaining("ambiguous");
    }

    @Test
    void metadataComesBackFromItsFormUnchanged() {
        for (Map<String, String> pairs : List.of(
                Map.<String, String>of(),
                Map.of("a", "b = c", "d", ""),
                Map.of("a=b", "c"),
                Map.of("a", "b\nc = d"),
                Map.of("{a", "b"),
                Map.of("a", " b"))) {
            assertThat(MetadataText.read(MetadataText.write(pairs))).isEqualTo(pairs);
        }
        assertThatThrownBy(() -> MetadataText.read("a = 1\r\na = 2")).hasMessageContaining("given twice");
        assertThatThrownBy(() -> MetadataText.read("{a}")).hasMessageContaining("not a JSON object");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1000|1000
            1,000|1000
            12 500|12500
            1'000'000|1000000
            1.000.000|1000000
            """)
    void aWholeNumberMayBeGroupedInThousands(String typed, long number) {
        assertThat(Typed.whole("shares", typed)).isEqualTo(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "1,00", "1.000", "0,500", "1,000.5", "1,000 000", "1000,000", "ten"})
    void whatMayBeAFractionIsNoWholeNumber(String typed) {
        assertThatThrownBy(() -> Typed.whole("shares", typed)).hasMessageContaining("must be a whole number");
    }
}
