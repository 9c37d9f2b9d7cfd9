package purser.web.pages.booking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassengerNamesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Ann Lee, Bob Lee              | Ann Lee=Bob Lee
            Ann Lee; Bob Lee & Cy Dahl    | Ann Lee=Bob Lee=Cy Dahl
            Ann Lee, Bob Lee, and Cy      | Ann Lee=Bob Lee=Cy
            Ann and Bob Lee               | Ann Lee=Bob Lee
            Ann, Bo and Cy van der Berg   | Ann van der Berg=Bo van der Berg=Cy van der Berg
            Ann, Bo, Cy                   | Ann=Bo=Cy
            Lee, Ann Marie                | Lee, Ann Marie
            Lee, Ann; Lee, Bob            | Lee, Ann=Lee, Bob
            "de Wit, Ann", "Lee, Bob"     | de Wit, Ann=Lee, Bob
            Bob Lee, Jr., Ann Lee         | Bob Lee, Jr.=Ann Lee
            """)
    void aLineWithSeveralNamesIsReadAsAPersonWouldAndShown(String typed, String names) {
        PassengerNames passengers = PassengerNames.read(typed);

        assertThat(passengers.names()).containsExactly(names.split("="));
        assertThat(passengers.reading().orElseThrow()).contains("“" + names.replace("=", "”, “") + "”");
    }

    @Test
    void namesThatThePageWroteAreReadBackWithoutAQuestion() {
        List<String> names = List.of("Roland Anderson", "de Wit, Ann", "Bob \"Skip\" Lee, Jr.", "Salt & Pepper");

        assertThat(PassengerNames.read(PassengerNames.write(names) + "\r\n \r\n"))
                .isEqualTo(new PassengerNames(names, false));
    }

    @Test
    void aNameThatIsTooLongIsRefusedWithoutItsIndex() {
        assertThatThrownBy(() -> PassengerNames.read("Ann\n" + "x".repeat(201)))
                .hasMessage("passengers holds a name of more than 200 characters.");
    }
}
