package org.waterloop.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
    private static final String TEXT = "[TITLE]\r\nBelgië, Köln en café\n\rlast";

    private static Document of(byte[] bytes) {
        return Document.of(Path.of("a.txt"), bytes);
    }

    private static String body(Document document) {
        return document.lines().stream().map(line -> line.text() + line.end()).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false",
        "IBM850,false"
    })
    void everyEncodingGivesTheSameTextAndThenTheSameBytes(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\ufeff" : "") + TEXT + "\u001a\0\0").getBytes(Charset.forName(charset));
        Document document = of(bytes);
        assertThat(document.lines())
                .extracting(Line::text)
                .containsExactly("[TITLE]", "België, Köln en café", "", "last");
        assertThat(document.encode(body(document), StandardCharsets.UTF_8)).isEqualTo(bytes);
    }

    @Test
    void signsTellWindowsFromDosWhereLettersDoNot() {
        String text = "“main” – 20 m³/h";
        assertThat(body(of(text.getBytes(Charset.forName("windows-1252"))))).isEqualTo(text);
    }

    @Test
    void textThatACodePageCannotHoldBecomesUtf8() {
        Document document = of(TEXT.getBytes(Charset.forName("IBM850")));
        assertThat(new String(document.encode("België 水塔", document.charset()), StandardCharsets.UTF_8))
                .isEqualTo("België 水塔");
    }

    @Test
    void blanksOfAnyKindPartWordsAndQuotesHoldThemTogether() {
        Line line = Line.of(" a\tb\u00a0\"c; d\"\0 5\" ; the rest; too ");
        assertThat(IntStream.range(0, line.size()).mapToObj(line::word)).containsExactly("a", "b", "c; d", "5\"");
        assertThat(line.comment()).isEqualTo("the rest; too");
    }

    @Test
    void aKeywordNeedsItsCapitalsOnly() {
        assertThat(List.of("dura", "Duration", "DURATIONS")).allMatch(word -> Words.matches(word, "DURAtion"));
        assertThat(Words.matches("dur", "DURAtion")).isFalse();
        assertThat(Words.matches("Agent", "AGE")).isFalse();
        assertThat(Words.fold("pİpe ınlet")).isEqualTo("PIPE INLET");
    }
}
