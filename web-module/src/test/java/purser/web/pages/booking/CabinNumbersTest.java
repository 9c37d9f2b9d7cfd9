package purser.web.pages.booking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CabinNumbersTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            08 - 10,201;A9-A10 "3-101"    | 08 09 10 201 A9 A10 3-101     | false
            A1–3 1A-3A 7a-7c              | A1 A2 A3 1A 2A 3A 7a 7b 7c    | false
            Suite-1, B-2, "to"            | Suite-1 B-2 to                | false
            201 to 203                    | 201 202 203                   | true
            Cabins from 9 THROUGH 10 & 12 | 9 10 12                       | true
            1..3 and 5…6                  | 1 2 3 5 6                     | true
            Owner Suite                   | Owner-Suite                   | true
            "Stairway to Heaven"          | Stairway-to-Heaven            | true
            201 to 202, Owner Suite       | 201 202 Owner-Suite           | true
            101 102 Captain’s Cabin       | 101 102 Captains-Cabin        | true
            Suite 1 to 2, Loft 3-4        | Suite-1 Suite-2 Loft-3 Loft-4 | true
            Suite A to Suite B            | Suite-A Suite-B               | true
            A B, D-F                      | A B D E F                     | true
            """)
    void aListIsReadAsAPersonWouldAndAGuessIsShown(String typed, String numbers, boolean shown) {
        CabinNumbers cabins = CabinNumbers.read("cabins", typed);

        assertThat(cabins.numbers()).containsExactly(numbers.split(" "));
        assertThat(cabins.reading().isPresent()).isEqualTo(shown);
    }

    @Test
    void aReadingCountsTheCabinsAndShortensALongRange() {
        assertThat(CabinNumbers.read("cabins", "1 to 1200, 2001 to 2003, Owner Suite")
                        .reading())
                .contains("This is read as 1,204 cabins: 1 to 1200, 2001, 2002, 2003, Owner-Suite.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A1-B4              | double quotes
            Stairway to Heaven | double quotes
            12-3               | runs backwards
            201 to             | without its first or last cabin
            1, to 3            | without its first or last cabin
            1-999999999        | more than 10,000
            Suite #1           | holds Suite #1, but
            , and              | names no cabin
            """)
    void whatMakesNoSenseIsRefusedWithItsCause(String typed, String cause) {
        assertThatThrownBy(() -> CabinNumbers.read("cabins", typed)).hasMessageContaining(cause);
    }

    @Test
    void aRangeOfHugeNamesIsRefusedWithoutBeingBuilt() {
        assertThatThrownBy(() -> CabinNumbers.read("cabins", "x".repeat(1_000_000) + "1-9999"))
                .hasMessageContaining("more than 64 characters");
    }
}
