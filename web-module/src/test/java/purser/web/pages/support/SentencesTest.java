package purser.web.pages.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import purser.core.InvalidRequest;

class SentencesTest {

    private static final Map<String, String> LABELS =
            Map.of("from", "From account", "to", "To account", "expiresAt", "New expiry", "amount", "New amount");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Account 4000 has -36940.00 EUR but needs 1200000.00 EUR.|Account 4000 has -36,940.00 EUR but needs 1,200,000.00 EUR.
            Transfer 12500.1234 from 1200 to A-1000, dated 2026-01-01|Transfer 12,500.1234 from 1200 to A-1000, dated 2026-01-01
            Capture 1500 of hold 1234|Capture 1,500 of hold 1234
            Account 4000 holds 1000 ROPE but would sell 5000.|Account 4000 holds 1,000 ROPE but would sell 5,000.
            Buy 5000 HULL at 1240.5 for 4000 with 4001|Buy 5,000 HULL at 1,240.5 for 4000 with 4001
            The ship takes 2000 passengers and has 1999, so it is full.|The ship takes 2,000 passengers and has 1,999, so it is full.
            The sales of cruise X closed at 2026-12-24T10:00:00Z.|The sales of cruise X closed at 2026-12-24 10:00:00 UTC.
            Match lines [1201, 7] with transfers [3]|Match lines 1201, 7 with transfers 3
            Account A is a DEBIT account but B is a CREDIT account|Account A is a debit account but B is a credit account
            """)
    void figuresAndTimesAreWrittenAsThePagesPrintThem(String sentence, String printed) {
        assertThat(Sentences.printed(sentence)).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Transfer 1234 already has the reference 20261 NOK.
            Transfer 1234 already has the reference 2026-12-24T10:00:00Z.
            Cabin 1001 on 2027 is already booked.
            must be in the years 1900 to 9999.
            """)
    void idsCodesYearsAndReferencesStay(String sentence) {
        assertThat(Sentences.printed(sentence)).isEqualTo(sentence);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            currency|€ is not an ISO 4217 code|In “Currency”, € is not an ISO 4217 code.
            amount|1200.505 is finer than EUR|In “New amount”, 1200.505 is finer than EUR.
            passengers[0]|is longer than 200 characters|Entry 1 of “Passengers” is longer than 200 characters.
            metadata.site|is longer than 5000 characters|The value of site is longer than 5,000 characters.
            to|must be another account than from|“To account” must be another account than “From account”.
            amount|or expiresAt is required|“New amount” or “New expiry” is required.
            shares|must be a whole number from 1 to 1000000|“Shares” must be a whole number from 1 to 1,000,000.
            salesClose|is required|“Sales close” is required.
            column.amount|cannot be given with column.in|The column amount cannot be given with the column in.
            The line|moves no money|The line moves no money.
            """)
    void aProblemBecomesASentenceAboutALabel(String field, String problem, String sentence) {
        assertThat(Sentences.of(new InvalidRequest(field, problem), name -> Optional.ofNullable(LABELS.get(name))))
                .isEqualTo(sentence);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            currency € is not an ISO 4217 code.|In “currency”, € is not an ISO 4217 code.
            to must be another account than from.|“to” must be another account than “from”.
            Account A needs 1200.50 EUR.|Account A needs 1,200.50 EUR.
            """)
    void aRowsProblemNamesItsColumn(String message, String sentence) {
        assertThat(Sentences.aboutARow(message)).isEqualTo(sentence);
    }
}
