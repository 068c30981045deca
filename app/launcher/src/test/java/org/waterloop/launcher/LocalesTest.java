package org.waterloop.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.cli.Commands;
import org.waterloop.cli.Locales;

class LocalesTest {
    private static final String TOWN = System.getProperty("waterloop.root") + "/sample-projects/tutorial/TUTORIAL.PRO";

    private final Locale before = Locale.getDefault();

    @TempDir
    Path folder;

    @AfterEach
    void putTheLocaleBack() {
        Locale.setDefault(before);
    }

    private static void startIn(String tag) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        Locales.settle();
    }

    private static String command(String... words) {
        StringWriter out = new StringWriter();
        assertThat(Commands.execute(new PrintWriter(out), new PrintWriter(Writer.nullWriter()), words))
                .isZero();
        return out.toString();
    }

    /** Reads both formats, saves one, calculates and reports. */
    private List<String> filesIn(String tag) throws IOException {
        startIn(tag);
        Path place = Files.createDirectory(folder.resolve(tag));
        String inp = place.resolve("town.inp").toString();
        command("convert", TOWN, inp);
        command("run", inp, "--report", place.resolve("report.txt").toString(), "--csv", place.toString());
        List<String> texts = new ArrayList<>();
        for (String name : List.of("town.inp", "town.inp.wlx", "report.txt", "nodes.csv", "links.csv")) {
            texts.add(Files.readString(place.resolve(name)).replace(place.toString(), ""));
        }
        return texts;
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "nl-NL", "ar-EG", "th-TH-u-nu-thai"})
    void filesAndAnswersAreTheSameEverywhere(String tag) throws IOException {
        assertThat(filesIn("en-GB")).isEqualTo(filesIn(tag));
        assertThat(command("query", TOWN, "SELECT UPPER('pipe') a, LOWER('LINK') b, 1.5 c FROM LINKS WHERE ID = 'L1'")
                        .lines())
                .last()
                .isEqualTo("PIPE,link,1.5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"tr-TR|12,5", "nl-NL|12,5", "ar-EG|12.5", "fa-IR|12.5", "th-TH-u-nu-thai|12.5"})
    void theUserKeepsLanguageAndDecimalSignWithLatinDigits(String tag, String written) {
        startIn(tag);
        assertThat(String.format(Locale.getDefault(Locale.Category.FORMAT), "%.1f", 12.5))
                .isEqualTo(written);
        assertThat(Locale.getDefault(Locale.Category.DISPLAY)).isEqualTo(Locale.forLanguageTag(tag));
    }
}
