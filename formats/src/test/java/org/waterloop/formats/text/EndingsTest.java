package org.waterloop.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndingsTest {
    @ParameterizedTest
    @CsvSource({
        "TOWN.PRO,TOWN,pro",
        "town.2050.inp,town.2050,inp",
        "v1.2/town,town,''",
        ".town,.town,''",
        "town.,town,''"
    })
    void aNameIsPartedAtItsLastDot(String path, String stem, String ending) {
        assertThat(Endings.without(Path.of(path))).isEqualTo(stem);
        assertThat(Endings.of(Path.of(path))).isEqualTo(ending);
    }

    @Test
    void letterCaseDoesNotCountAndNeitherDoesTheFolder() {
        assertThat(Endings.has(Path.of("town.pro"), ".PRO")).isTrue();
        assertThat(Endings.has(Path.of("TOWN.INP"), ".inp")).isTrue();
        assertThat(Endings.has(Path.of("town.pro/notes"), ".PRO")).isFalse();
    }
}
