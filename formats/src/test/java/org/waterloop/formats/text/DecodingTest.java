package org.waterloop.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
    private static Document of(String text, String charset) {
        return Document.of(Path.of("a.txt"), text.getBytes(Charset.forName(charset)));
    }

    private static String body(Document document) {
        return document.lines().stream().map(line -> line.text() + line.end()).collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "België",
                "café",
                "Köln",
                "Malmö",
                "Fryslân",
                "ø110 PVC",
                "Ø 160",
                "20°C",
                "demand (m³/h)",
                "m²",
                "Müller",
                "Estação",
                "geëlimineerd",
                "reëel",
                "Peñíscola",
                "créée",
                "Perú",
                "één",
                "côte",
                "ruïne"
            })
    void oneWordTellsDosFromWindows(String word) {
        for (String charset : List.of("windows-1252", "IBM850")) {
            Document document = of("J1 ; " + word + "\r\n", charset);
            assertThat(document.lines().get(0).comment()).as(charset).isEqualTo(word);
            assertThat(document.doubt()).as(charset).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "near\u00a0the pump",
                "’s-Hertogenbosch",
                "it’s “new”",
                "Noord–Zuid",
                "€ 12",
                "± 5 µm",
                "wacht…",
                "Nº 5",
                "6” main"
            })
    void theSignsOfWindowsAreNoLettersOfDos(String text) {
        assertThat(body(of(text, "windows-1252"))).isEqualTo(text);
        assertThat(of(text, "windows-1252").doubt()).isEmpty();
    }

    @Test
    void aFrameFromDosStaysOne() {
        String text = "; ╔══════╗\r\n; ║ Dorp ║\r\n; ╚══════╝\r\n";
        assertThat(body(of(text, "IBM437"))).isEqualTo(text);
        assertThat(of(text, "IBM437").doubt()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "GBK,阀门一",
        "GBK,泵",
        "Big5,閥門",
        "Shift_JIS,バルブ表",
        "EUC-KR,밸브",
        "windows-1251,Задвижка",
        "IBM866,Насос",
        "KOI8-R,насос",
        "windows-1253,Βάνα",
        "windows-1255,מגוף",
        "windows-1256,صمام",
        "TIS-620,วาล์ว",
        "windows-1250,Łódź",
        "windows-1250,Mały Żuraw",
        "windows-1254,Eskişehir Dağı"
    })
    void anotherCodePageIsDoubtedUntilItIsDeclared(String charset, String name) {
        String text = "id,link\r\n" + name + ",L1\r\n";
        Document guessed = of(text, charset);
        assertThatThrownBy(() -> CsvFile.of(guessed)).hasMessageStartingWith("a.txt:2: the encoding is not clear");
        assertThat(guessed.encode(body(guessed) + "V2,L2", UTF_8))
                .isEqualTo((text + "V2,L2").getBytes(Charset.forName(charset)));

        String declaration = "; encoding: " + charset + "\r\n";
        Document declared = of(declaration + text, charset);
        assertThat(CsvFile.of(declared).rows())
                .map(CsvFile.Row::cells)
                .containsExactly(List.of("id", "link"), List.of(name, "L1"));
        assertThat(declared.encode(body(declared) + name, UTF_8))
                .isEqualTo((declaration + text + name).getBytes(Charset.forName(charset)));
    }

    @Test
    void aDoubtfulReadingIsNeverSavedAsUtf8() {
        Document document = of("J1 ; Насос\n", "windows-1251");
        assertThatThrownBy(() -> document.encode(body(document) + "水塔", UTF_8))
                .hasMessageStartingWith("a.txt:1: the encoding is not clear");
    }

    @Test
    void aTitleInAnotherScriptDoesNotHoldUpItsTable() {
        assertThat(CsvFile.of(of("Задвижки\nid,link\nV1,L1", "windows-1251")).rows())
                .hasSize(3);
    }

    @Test
    void aDeclarationThatDoesNotFitIsTold() {
        assertThat(of("; encoding: Klingon\ncafé", "windows-1252")
                        .doubt()
                        .orElseThrow()
                        .toString())
                .contains("the encoding KLINGON is not known");
        assertThat(of("; encoding: GBK\n\ncafé\n", "windows-1252")
                        .doubt()
                        .orElseThrow()
                        .toString())
                .startsWith("a.txt:3:")
                .contains("not in GBK");
        assertThat(body(of("; encoding: 1251\nЯ", "UTF-8"))).endsWith("\nЯ");
        assertThat(body(of("; encoding: 1251\nЯ", "windows-1251"))).endsWith("\nЯ");
    }

    @Test
    void aStrayByteSpoilsNoOtherLineAndIsSavedAsItWas() {
        byte[] bytes = "KÃ¶ln\r\ncafé\r\n".getBytes(ISO_8859_1);
        Document document = Document.of(Path.of("a.txt"), bytes);
        assertThat(body(document)).isEqualTo("Köln\r\ncafé\r\n");
        assertThatThrownBy(document::requireCertain).hasMessageStartingWith("a.txt:2: the file is UTF-8, but");
        assertThat(document.encode("Köln\r\ncafé\r\nöö", UTF_8))
                .isEqualTo("KÃ¶ln\r\ncafé\r\nÃ¶Ã¶".getBytes(ISO_8859_1));
        assertThat(of("id\nValve\u00ff one", "ISO-8859-1").doubt()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void wideTextNeedsNeitherAMarkNorLatinLetters(String charset) {
        String text = "Задвижка1\r\nВодонапорная\r\n";
        assertThat(body(of(text, charset))).isEqualTo(text);
        byte[] bytes = Arrays.copyOf(text.getBytes(Charset.forName(charset)), 2 * text.length() + 1);
        bytes[bytes.length - 1] = 0x1A;
        assertThat(body(Document.of(Path.of("a.txt"), bytes))).isEqualTo(text);
        assertThat(of("L1\0\nL2\0\n", "UTF-8").lines())
                .map(line -> line.word(0))
                .containsExactly("L1", "L2");
    }
}
