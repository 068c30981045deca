package org.waterloop.desktop.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Mixing;
import org.waterloop.model.Options;
import org.waterloop.model.Source;
import org.waterloop.model.ValveType;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.Fields;
import org.waterloop.model.field.NodeFields;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;

class TranslationsTest {
    private static final Path ROOT = Path.of(System.getProperty("waterloop.root"));
    private static final Path MESSAGES = ROOT.resolve("resources/messages");

    @Test
    void englishAndDutchHaveTheSameKeysWithTheSameArguments() throws IOException {
        assertThat(bundles()).contains("map");
        for (String bundle : bundles()) {
            assertThat(argumentsByKey(bundle + "_nl")).as(bundle).isEqualTo(argumentsByKey(bundle));
        }
    }

    @Test
    void everyKeyInTheCodeHasAText() throws IOException {
        Set<String> known = new HashSet<>();
        for (String bundle : bundles()) {
            known.addAll(read(bundle).stringPropertyNames());
        }
        Pattern key = Pattern.compile("\"((?:" + String.join("|", bundles()) + ")\\.[\\w.]*\\w)\"");
        List<String> used = new ArrayList<>();
        try (Stream<Path> files = Files.walk(ROOT.resolve("app/desktop/src/main/java"))) {
            for (Path source : files.filter(Files::isRegularFile).toList()) {
                key.matcher(Files.readString(source)).results().forEach(match -> used.add(match.group(1)));
            }
        }
        assertThat(used)
                .isNotEmpty()
                .allMatch(name ->
                        known.contains(name) || (known.contains(name + ".one") && known.contains(name + ".many")));
    }

    @Test
    void everyFieldResultAndChoiceHasADutchName() throws IOException {
        List<String> english = new ArrayList<>();
        Stream.of(
                        Fields.all(),
                        Options.all(),
                        DemandFields.of(0).all(),
                        List.of(NodeQuantity.values()),
                        List.of(LinkQuantity.values()))
                .forEach(attributes -> attributes.forEach(attribute -> english.add(attribute.label())));
        Stream.of(ValveType.values()).forEach(type -> english.add(type.label()));
        Stream.of(LinkState.values()).forEach(state -> english.add(state.label()));
        Stream.of(LinkStatus.values(), Source.Kind.values(), Mixing.Kind.values())
                .flatMap(Stream::of)
                .forEach(choice -> english.add(choice.name()));
        Properties dutch = read("terms_nl");

        assertThat(english.stream().map(Terms::keyOf).filter(key -> !dutch.containsKey(key)))
                .as("keys missing from terms_nl.properties")
                .isEmpty();
    }

    @Test
    void aDutchSystemGetsDutchAndAnyOtherGetsEnglish() {
        Locale before = Locale.getDefault(Locale.Category.DISPLAY);
        try {
            Locale.setDefault(Locale.Category.DISPLAY, Locale.forLanguageTag("nl-BE"));
            assertThat(Messages.get("tables.links") + " " + Terms.label(NodeFields.ELEVATION))
                    .isEqualTo("Leidingen Maaiveld");
            Locale.setDefault(Locale.Category.DISPLAY, Locale.FRANCE);
            assertThat(Messages.get("tables.links") + " " + Terms.label(NodeFields.ELEVATION))
                    .isEqualTo("Pipes Ground level");
        } finally {
            Locale.setDefault(Locale.Category.DISPLAY, before);
        }
    }

    private static List<String> bundles() throws IOException {
        try (Stream<Path> files = Files.list(MESSAGES)) {
            return files.map(file -> file.getFileName().toString().replaceAll("(_nl)?\\.properties", ""))
                    .filter(name -> !name.equals("terms"))
                    .distinct()
                    .toList();
        }
    }

    private static Map<String, Set<String>> argumentsByKey(String bundle) throws IOException {
        Properties texts = read(bundle);
        Pattern argument = Pattern.compile("\\{\\d}");
        return texts.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> argument.matcher(texts.getProperty(key))
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet())));
    }

    private static Properties read(String bundle) throws IOException {
        Properties texts = new Properties();
        texts.load(new StringReader(Files.readString(MESSAGES.resolve(bundle + ".properties"))));
        return texts;
    }

    @Test
    void englishCanBeChosenOnADutchSystem() {
        Locale system = Locale.getDefault();
        Locale display = Locale.getDefault(Locale.Category.DISPLAY);
        Locale format = Locale.getDefault(Locale.Category.FORMAT);
        try {
            Locale.setDefault(Locale.forLanguageTag("nl-NL"));
            Locale.setDefault(Locale.Category.DISPLAY, Locale.ENGLISH);

            assertThat(Messages.get("appearance.dark")).isEqualTo("Dark Theme");
            assertThat(Terms.of("Pressure")).isEqualTo("Pressure");
        } finally {
            Locale.setDefault(system);
            Locale.setDefault(Locale.Category.DISPLAY, display);
            Locale.setDefault(Locale.Category.FORMAT, format);
        }
    }
}
