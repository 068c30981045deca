package org.waterloop.desktop.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedNumbersTest {
    private static List<List<Double>> read(String text) {
        return new PastedNumbers(text).rows(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,5\t1,250\r\n",
                "0.5\t1.250",
                "0,5;1,250",
                " 0,5   1,25",
                "0.5,1.25",
                "0.5, 1.25",
                "Q\tH (m)\n0,5\t1,25 %"
            })
    void aRowIsReadWhateverPartsItsNumbersAndTheirDecimals(String text) {
        assertThat(read(text)).containsExactly(List.of(0.5, 1.25));
    }

    @Test
    void whatMayBeThousandsOrIsNoNumberIsRefusedWithItsRow() {
        assertThatThrownBy(() -> read("12\n1,250")).hasMessageContaining("“1,250” in row 2");
        assertThatThrownBy(() -> read("1O0\n2")).hasMessageContaining("“1O0” in row 1");
        assertThatThrownBy(() -> read("1\t\t3")).hasMessageContaining("“” in row 1");
        assertThatThrownBy(() -> read("\n")).hasMessageContaining("no numbers");
    }
}
