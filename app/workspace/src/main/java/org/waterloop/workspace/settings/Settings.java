package org.waterloop.workspace.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Limits;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * A user's settings, in a small JSON file. It is read for every question and every change, so that windows do not undo
 * each other's choices, and keys that this version does not know stay.
 */
public final class Settings {
    private static final int VERSION = 1;

    private final Path file;

    public Settings(Path file) {
        this.file = file;
    }

    /** The standard if the file is missing, damaged or newer: no setting is worth refusing to start. */
    public <T> T get(Preference<T> preference) {
        try {
            JsonElement stored = values().get(preference.name());
            return stored == null
                    ? preference.standard()
                    : preference
                            .read()
                            .apply(stored.getAsJsonArray().asList().stream()
                                    .map(JsonElement::getAsString)
                                    .toList());
        } catch (IOException | RuntimeException unreadable) {
            return preference.standard();
        }
    }

    /** Throws a {@link ProblemException} if the file cannot be written, or is from a newer Waterloop. */
    public <T> void set(Preference<T> preference, T value) {
        // Several of these stand for one file.
        synchronized (Settings.class) {
            write(preference, value);
        }
    }

    private <T> void write(Preference<T> preference, T value) {
        Gson gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            JsonObject values = valuesOrFreshStart();
            values.add(preference.name(), gson.toJsonTree(preference.write().apply(value)));
            JsonObject root = new JsonObject();
            root.addProperty("version", VERSION);
            root.add("values", values);
            SafeFiles.replaceAll(Map.of(file, (gson.toJson(root) + "\n").getBytes(UTF_8)));
        } catch (IOException failure) {
            throw new ProblemException(
                    Problem.error("settings cannot be kept in {0}: {1}", file, SafeFiles.cause(failure)));
        }
    }

    private JsonObject valuesOrFreshStart() throws IOException {
        try {
            return values();
        } catch (JsonParseException damaged) {
            Files.move(file, file.resolveSibling(file.getFileName() + ".damaged"), StandardCopyOption.REPLACE_EXISTING);
            return new JsonObject();
        }
    }

    private JsonObject values() throws IOException {
        if (!Files.exists(file)) {
            return new JsonObject();
        }
        if (Files.size(Disk.requireOrdinary(file)) > Limits.SMALL_FILE_BYTES) {
            throw new JsonParseException("too large");
        }
        if (JsonParser.parseString(new String(Files.readAllBytes(file), UTF_8)) instanceof JsonObject root
                && root.get("version") instanceof JsonPrimitive version
                && version.isNumber()) {
            if (version.getAsDouble() > VERSION) {
                throw new ProblemException(
                        Problem.error("{0} is from a newer version of Waterloop, and is left as it is", file));
            }
            if (root.get("values") instanceof JsonObject values) {
                return values;
            }
        }
        throw new JsonParseException("no settings");
    }
}
