package org.waterloop.desktop.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.measure.Sentences;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.check.Validation;

class SentencesTest {
    private static final Path ROOT = Path.of(System.getProperty("waterloop.root"));
    private static final String TEXT = "\"((?:\\\\.|[^\"\\\\\\n])*+)\"";
    /** A text that is handed to something that makes a message, or else has a place for an argument. */
    private static final Pattern TEMPLATE = Pattern.compile(
            "((?:Message\\.of|error|warning|notice|refuse|refusal|expected)\\((?:[^\"();]*, )?\\s*)?(?<!')" + TEXT);

    private static Stream<String> templatesIn(Path source) throws IOException {
        String code = Files.readString(source).replaceAll("\"\\s+\\+ \"", "").replaceAll("(?m)^\\s*(/?\\*|//).*$", "");
        return TEMPLATE.matcher(code)
                .results()
                .filter(match -> match.group(1) != null || match.group(2).contains("{0}"))
                .map(match -> match.group(2).replace("\\\"", "\""))
                .filter(text -> text.matches(".*[a-z]{2}.*"));
    }

    @Test
    void noMessageLacksATranslation() throws IOException {
        Set<String> templates = new TreeSet<>();
        for (String module : List.of("engine", "formats", "app/workspace", "app/figures")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module + "/src/main/java"))) {
                for (Path source : files.filter(Files::isRegularFile).toList()) {
                    templatesIn(source).forEach(templates::add);
                }
            }
        }
        Table.all().forEach(table -> templates.add(table.noun()));
        assertThat(templates).contains("must be a number", "{0} has no link");
        templates.removeAll(Sentences.in("nl").keySet());
        assertThat(templates).as("missing from resources/sentences/nl.tsv").isEmpty();
    }

    @Test
    void everyTranslationHasTheArgumentsOfItsEnglish() {
        Function<String, Set<String>> arguments = text -> Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
        assertThat(Sentences.in("nl"))
                .isNotEmpty()
                .allSatisfy((english, dutch) ->
                        assertThat(arguments.apply(dutch)).as(english).isEqualTo(arguments.apply(english)));
    }

    @Test
    void theWordsWithinASentenceAreTranslatedButNamesAreNot() {
        Model model = Model.builder()
                .add(Reservoir.of("node", 10))
                .add(Junction.of("a", 0))
                .add(Pipe.of("pattern", "node", "a", 10, 0.1, -0.001))
                .build();
        Locale before = Locale.getDefault(Locale.Category.DISPLAY);
        Locale.setDefault(Locale.Category.DISPLAY, Locale.forLanguageTag("nl"));
        try {
            assertThat(Terms.sentence(Validation.of(model).get(0)))
                    .isEqualTo("leiding pattern: wandruwheid moet minstens 0 zijn, niet -1");
        } finally {
            Locale.setDefault(Locale.Category.DISPLAY, before);
        }
    }
}
