package org.waterloop.desktop.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;

/** The projects that come with Waterloop. They are resources, which cannot be listed, so each names its files. */
enum Sample {
    TUTORIAL("ALCALC.INI TUTORIAL.BAS TUTORIAL.CON TUTORIAL.PAT TUTORIAL.PHF TUTORIAL.PRO TUTORIAL.STF TUTORIAL.XY"),
    ZUIDDORP("ALCALC.INI ZUIDDORP.BAS ZUIDDORP.CON ZUIDDORP.PAT ZUIDDORP.PHF ZUIDDORP.PRO ZUIDDORP.STF ZUIDDORP.WLX"
            + " ZUIDDORP.WQI ZUIDDORP.XY synthetic-measurements.csv");

    private final String files;

    Sample(String files) {
        this.files = files;
    }

    /** Of its folder, its words and its picture. */
    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String titleKey() {
        return "welcome." + id();
    }

    String description() {
        return Messages.get(titleKey() + ".text");
    }

    Path projectIn(Path folder) {
        return folder.resolve(name() + ".PRO");
    }

    Map<Path, byte[]> contentsIn(Path folder) {
        return Stream.of(files.split(" ")).collect(Collectors.toMap(folder::resolve, this::read));
    }

    private byte[] read(String file) {
        String resource = "/org/waterloop/desktop/samples/" + id() + "/" + file;
        try (InputStream content = Objects.requireNonNull(Sample.class.getResourceAsStream(resource), resource)) {
            return content.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
