package org.waterloop.formats.companion;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.waterloop.formats.text.Document;
import org.waterloop.model.Model;
import org.waterloop.model.ProblemException;

/** A whole model in the lines of a companion file, which say how it differs from an empty one. */
public final class WholeModel {
    private WholeModel() {}

    public static byte[] encode(Model model) {
        return String.join("\n", Differences.between(Model.empty(), model)).getBytes(StandardCharsets.UTF_8);
    }

    /** Throws a {@link ProblemException} at the first line that cannot be read. */
    public static Model decode(byte[] encoded) {
        return amended(Model.empty(), encoded);
    }

    static Model amended(Model base, List<String> lines) {
        return amended(base, String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    }

    private static Model amended(Model base, byte[] encoded) {
        Amender amender = new Amender(base);
        Document.of(Path.of("model"), encoded).lines().stream()
                .filter(line -> line.size() > 0)
                .forEach(amender::apply);
        return amender.result();
    }
}
