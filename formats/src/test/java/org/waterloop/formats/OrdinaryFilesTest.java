package org.waterloop.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.study.NameList;
import org.waterloop.formats.study.ValvesCsv;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;

class OrdinaryFilesTest {
    private static final String INP = "works.inp";
    private static final String NOTE = "; België, 20 m³\n";

    @TempDir
    Path folder;

    /** A way in which a file differs from the clean one. */
    private record Form(String name, String charset, UnaryOperator<String> change) {
        Form(String name, UnaryOperator<String> change) {
            this(name, "UTF-8", change);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Arguments> forms() {
        return Stream.of(
                        new Form("a mark", text -> "\ufeff" + text),
                        new Form("UTF-16 with a mark", "UTF-16", text -> text),
                        new Form("UTF-16 without one", "UTF-16LE", text -> text),
                        new Form("Windows", "windows-1252", text -> NOTE + text.replace("\n", "\r\n")),
                        new Form("DOS", "IBM850", text -> NOTE + text.replace("\n", "\r\n") + "\u001a"),
                        new Form("Chinese", "GBK", text -> "; encoding: GBK\n; 水塔\n" + text),
                        new Form("old Mac", text -> text.replace('\n', '\r')),
                        new Form("converted twice", text -> text.replace("\n", "\r\r\n")),
                        new Form("no last line end", String::stripTrailing),
                        new Form("NULs", text -> text.replace("\n", "\0\n") + "\0\0\0"),
                        new Form("tabs", text -> text.replaceAll(" {2,}", "\t")),
                        new Form("fixed spaces", "windows-1252", text -> text.replaceAll("[ \t]{2,}", "\u00a0\u00a0")),
                        new Form("decimal commas", text -> text.replaceAll("(?<=\\d)\\.(?=\\d)", ",")),
                        new Form("long lines", text -> text.replace("\n", " ".repeat(2000) + "\n")),
                        new Form("small letters", OrdinaryFilesTest::withSmallKeywords),
                        new Form("sections backwards", OrdinaryFilesTest::backwards))
                .flatMap(form -> Stream.of(Arguments.of(Sample.WORKS, form), Arguments.of(Sample.VILLAGE, form)));
    }

    private static String withSmallKeywords(String text) {
        return java.util.regex.Pattern.compile(
                        "\\[.*]|\\b(IF|THEN|AND|OR|LINK|NODE|OPEN|CLOSED|TIME|UNITS|GPM|PRV|CV|HEAD|D-W)\\b")
                .matcher(text)
                .replaceAll(word -> word.group().toLowerCase(Locale.forLanguageTag("tr")));
    }

    private static String backwards(String text) {
        List<String> sections =
                new ArrayList<>(List.of(text.replace("[END]", "").split("(?m)^(?=\\[)")));
        Collections.reverse(sections);
        return String.join("", sections) + (text.contains("[END]") ? "[END]\n" : "");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void theModelIsThatOfTheCleanFilesAndAnEditChangesOneLine(String name, Form form) throws IOException {
        Sample sample = Sample.copy(name, folder);
        Project clean = sample.read();
        Charset charset = Charset.forName(form.charset());
        for (Path file : clean.files()) {
            Files.write(
                    file,
                    form.change()
                            .apply(Files.readString(file).replace("\r\n", "\n"))
                            .getBytes(charset));
        }
        Project project = sample.read();
        Sample.assertSame(byName(project.model()), byName(clean.model()));
        assertThat(serious(project)).isEqualTo(serious(clean));

        List<Link> links = new ArrayList<>(project.model().links().stream().toList());
        links.set(0, links.get(0).withRemarks(links.get(0).remarks().withComment("relined")));
        Model edited = project.model().withAll(Table.LINKS, links);
        Map<Path, byte[]> changes = project.changes(edited);
        assertThat(changes).hasSize(1);
        changes.forEach((file, bytes) -> {
            List<String> before = linesOf(project.contents().get(file), charset);
            List<String> after = linesOf(bytes, charset);
            assertThat(after).hasSameSizeAs(before);
            assertThat(IntStream.range(0, after.size())
                            .filter(line -> !after.get(line).equals(before.get(line))))
                    .hasSize(1);
            assertThat(Arrays.copyOf(bytes, 3))
                    .isEqualTo(Arrays.copyOf(project.contents().get(file), 3));
        });
    }

    /** Nodes stand in the order of the file, and two sections hold fixed heads. */
    private static Model byName(Model model) {
        return model.withAll(
                Table.NODES,
                model.nodes().stream().sorted(Comparator.comparing(Node::id)).toList());
    }

    private static List<String> linesOf(byte[] bytes, Charset charset) {
        return List.of(new String(bytes, charset).split("(?<=[\r\n])", -1));
    }

    private static List<String> serious(Project project) {
        return project.problems().stream()
                .filter(problem -> problem.severity() != Problem.Severity.NOTICE)
                .map(problem -> problem.message().template())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Водонапорная",
                "水塔",
                "\"de Hoge Berg; oost\"",
                "a_name_that_is_far_longer_than_the_31_signs_of_EPANET"
            })
    void aNameMayBeQuotedLongOrInAnyScript(String name) throws IOException {
        Sample works = Sample.copy(Sample.WORKS, folder);
        Files.writeString(works.file(), works.text(INP).replace("Tower", name));
        assertThat(works.model().links().get("3").to()).isEqualTo(name.replace("\"", ""));
    }

    @Test
    void aModelInAnUnknownCodePageOpensWithAWarning() throws IOException {
        Sample works = Sample.copy(Sample.WORKS, folder);
        Files.writeString(works.file(), works.text(INP).replace("corner", "угол"), Charset.forName("windows-1251"));
        assertThat(works.model().nodes().get("a").elevation()).isCloseTo(30.48, within(1e-9));
        assertThat(works.problems())
                .anyMatch(problem -> problem.startsWith("works.inp:17: warning: the encoding is not clear"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1000.000|1\u00a0250|:32: link 1: the non-breaking space in 1\u00a0250 may mark thousands
            Continue 7|Continue 1,000|:10: the comma in 1,000 may mark thousands
            2 DAYS|2,880 MIN|the comma in 2,880 may mark thousands
            """)
    void aMarkForThousandsIsNeverMisread(String right, String wrong, String message) {
        assertThatThrownBy(Sample.copy(Sample.WORKS, folder).replace(INP, right, wrong)::model)
                .hasMessageContaining(message);
    }

    @Test
    void aDeclarationSettlesThatACommaIsDecimal() {
        Sample works = Sample.copy(Sample.WORKS, folder)
                .replace(INP, "2 DAYS", "1,500 DAYS")
                .replace(INP, "[TITLE]", "; decimals: comma\n[TITLE]");
        assertThat(works.model().options().get(Options.STOP)).hasHours(36);
    }

    @Test
    void aTimeInPartsIsReplacedAsAWhole() {
        Sample works = Sample.copy(Sample.WORKS, folder).replace(INP, "2 DAYS", "1d12h");
        assertThat(works.model().options().get(Options.STOP)).hasHours(36);
        assertThat(works.save(model -> model.with(Options.STOP, Duration.ofHours(5))))
                .last()
                .asString()
                .endsWith("5:00");
    }

    @ParameterizedTest
    @CsvSource({
        "works/works.inp,works.PRO",
        "works/works.inp,works.BAS",
        "works/works.inp,works",
        "village/DORP.PRO,DORP.inp",
        "village/DORP.PRO,dorp.txt"
    })
    void theContentDecidesTheFormat(String name, String otherName) throws IOException {
        Sample sample = Sample.copy(name, folder);
        Model clean = sample.model();
        assertThat(Formats.read(Files.move(sample.file(), folder.resolve(otherName)))
                        .orThrow())
                .isEqualTo(clean);
    }

    @Test
    void aTitleThatNamesABasicFileMakesNoAleidProject() throws IOException {
        Sample works = Sample.copy(Sample.WORKS, folder).replace(INP, "one of everything", "data from DORP.BAS");
        assertThat(Formats.read(Files.copy(works.file(), folder.resolve("works.PRO")))
                        .orThrow())
                .isEqualTo(works.model());
    }

    @Test
    void aMemberIsKnownUnderAnyEnding() throws IOException {
        Sample.copy(Sample.VILLAGE, folder);
        assertThatThrownBy(Formats.read(Files.copy(folder.resolve("DORP.BAS"), folder.resolve("dorp.inp")))::orThrow)
                .hasMessage("dorp.inp: this is one file of an ALEID project; open the .PRO that names it");
    }

    @Test
    void aListFindsANameWhoseAccentIsStoredApart() throws IOException {
        Path list = Files.writeString(folder.resolve("only.txt"), "CAFE\u0301\r\nıjssel\r\n");
        assertThat(NameList.pick(list, List.of("Café", "IJssel", "Other"), name -> name, Message.of("a pipe")))
                .containsExactly("Café", "IJssel");
    }

    @Test
    void theSpellingsOfOldEpanetFilesAreRead() {
        Sample works = Sample.copy(Sample.WORKS, folder).write(INP, """
                [JUNCTIONS]
                J 1
                [RESERVOIRS]
                R 10
                [PUMPS]
                P R J 15
                [CONTROL]
                LINK P CLOSED AT TIME 2
                [REACTION]
                GLOBAL BULK -0.864
                [QUALITY]
                Gone 1
                [OPTIONS]
                UNITS SI
                """);
        Model model = works.model();
        assertThat(works.read().problems())
                .filteredOn(problem -> problem.severity() == Problem.Severity.NOTICE)
                .extracting(problem -> problem.place().line())
                .containsExactly(6, 7, 9, 12);
        assertThat(model.controls()).hasSize(1);
        assertThat(model)
                .isEqualTo(works.replace(INP, "P R J 15", "P R J POWER 15")
                        .replace(INP, "UNITS SI", "UNITS LPS")
                        .replace(INP, "[REACTION]", "[REACTIONS]")
                        .model());
    }

    @Test
    void aValveWithAChineseNameIsRefusedUntilTheEncodingIsDeclared() throws IOException {
        Model model = Sample.copy(Sample.WORKS, folder).model();
        Path list =
                Files.writeString(folder.resolve("valves.csv"), "id,link,node\n阀门,3,Tower\n", Charset.forName("GBK"));
        assertThatThrownBy(() -> ValvesCsv.read(list, model))
                .hasMessageStartingWith("valves.csv:2: the encoding is not clear");
        Files.writeString(list, "; encoding: GBK,,\nid,link,node\n阀门,3,Tower\n", Charset.forName("GBK"));
        assertThat(ValvesCsv.read(list, model)).map(IsolationValve::id).containsExactly("阀门");
    }
}
