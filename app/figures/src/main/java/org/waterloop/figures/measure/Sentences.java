package org.waterloop.figures.measure;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The translations of what the modules below the window say, from {@code sentences/LANGUAGE.tsv}. */
public final class Sentences {
    private static final Map<String, Map<String, String>> BY_LANGUAGE = new ConcurrentHashMap<>();

    private Sentences() {}

    /** By their English templates; empty for a language that has no file. */
    public static Map<String, String> in(String language) {
        return BY_LANGUAGE.computeIfAbsent(language, Sentences::read);
    }

    private static Map<String, String> read(String language) {
        InputStream file = Sentences.class.getResourceAsStream("/org/waterloop/figures/sentences/" + language + ".tsv");
        if (file == null) {
            return Map.of();
        }
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(file, StandardCharsets.UTF_8))) {
            return lines.lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", 2))
                    .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1], (first, second) -> first));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
