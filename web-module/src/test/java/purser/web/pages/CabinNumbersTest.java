package purser.web.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class CabinNumbersTest {

    @Test
    void rangesKeepTheirLeadingZerosAndMixWithNames() {
        assertThat(CabinNumbers.read("cabins", " 08 - 10,201;A-4 ")).containsExactly("08", "09", "10", "201", "A-4");
    }

    @Test
    void aBackwardRangeIsRefused() {
        assertThatThrownBy(() -> CabinNumbers.read("cabins", "12-3")).hasMessageContaining("runs backwards");
    }

    @Test
    void aHugeRangeIsRefusedWithoutBeingBuilt() {
        assertThatThrownBy(() -> CabinNumbers.read("cabins", "1-999999999")).hasMessageContaining("more than 10000");
    }
}
