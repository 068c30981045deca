package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleWriterTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "IBM437|België: \"A -> B\" has 5 m3/h...",
                "IBM850|België: \"A -> B\" has 5 m³/h...",
                "windows-1252|België: “A -> B” has 5 m³/h…",
                "UTF-8|België: “A → B” has 5 m³/h…"
            })
    void spellsOutOnlyWhatTheCodePageLacks(Charset page, String expected) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter writer = new ConsoleWriter(bytes, page)) {
            writer.print("België: “A → B”");
            writer.write(" has 5 m³/h".toCharArray());
            writer.print('…');
        }
        assertThat(bytes.toString(page)).isEqualTo(expected);
    }
}
