package purser.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoneyTest {

    @ParameterizedTest
    @CsvSource({"12.5,EUR,12.50", "12.500,EUR,12.50", "1E+3,JPY,1000", "7.0,JPY,7", "1.2,KWD,1.200", "0.0001,CLF,0.0001"
    })
    void anAmountIsWrittenWithItsCurrencysDigits(BigDecimal amount, String currency, String written) {
        assertThat(Money.exactly("amount", amount, currency)).hasToString(written + " " + currency);
    }

    @ParameterizedTest
    @CsvSource({"1.005,EUR", "1.5,JPY", "1.0001,KWD"})
    void aFinerAmountIsRefusedUnderItsFieldsName(BigDecimal amount, String currency) {
        assertThatThrownBy(() -> Money.exactly("fare", amount, currency))
                .isInstanceOf(InvalidRequest.class)
                .hasMessageStartingWith("fare " + amount + " is finer than " + currency);
    }

    @ParameterizedTest
    @CsvSource({"0.125,EUR,0.12", "0.135,EUR,0.14", "0.1251,EUR,0.13", "2.5,JPY,2", "3.5,JPY,4"})
    void aHalfRoundsToTheEvenDigit(BigDecimal amount, String currency, BigDecimal rounded) {
        assertThat(Money.roundedHalfEven(amount, currency).amount()).isEqualTo(rounded);
    }

    @Test
    void aStoredValueThatIsTooFineShowsAsItIs() {
        assertThat(Money.scaled(new BigDecimal("1.0050"), "EUR")).isEqualTo("1.005");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "eur", "EUR ", "ABC", "XXX", "XAU"})
    void aCurrencyIsAnIsoCodeWithDigits(String code) {
        assertThatThrownBy(() -> Money.checkCurrency(code))
                .isInstanceOf(InvalidRequest.class)
                .hasMessageStartingWith("currency");
    }
}
