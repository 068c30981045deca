package org.waterloop.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @ParameterizedTest
    @CsvSource({
        "TOWN.PRO, true",
        "projects/town, true",
        "run, false",
        "rnu, false",
        "--version, false",
        "run TOWN.PRO, false"
    })
    void aLoneFileOpensTheWindow(String words, boolean window) {
        assertThat(Main.asksForWindow(words.split(" "))).isEqualTo(window);
    }

    @Test
    void soDoesNothingAtAll() {
        assertThat(Main.asksForWindow()).isTrue();
    }
}
