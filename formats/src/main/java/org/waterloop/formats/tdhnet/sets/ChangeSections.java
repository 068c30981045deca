package org.waterloop.formats.tdhnet.sets;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.waterloop.formats.tdhnet.file.DataFile;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.tdhnet.file.Keys;
import org.waterloop.formats.tdhnet.file.Part;
import org.waterloop.formats.tdhnet.file.Sheet;
import org.waterloop.formats.tdhnet.file.Supplement;
import org.waterloop.model.Element;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Table;
import org.waterloop.model.scenario.Lineage;

/** The change data of a whole file. The change set named Base gives the base its times and situations; the others are scenarios. */
public final class ChangeSections implements Supplement {
    static final String BASE = "Base";

    @Override
    public Model read(DataFile file, Model model, Keys keys, Map<String, String> notes) {
        Map<String, Part> named = new LinkedHashMap<>();
        for (Part part : file.parts(Part.Kind.CHANGES)) {
            if (part.name().isEmpty()) {
                nameLine(part).error("the change set has no name");
            } else if (named.putIfAbsent(part.name(), part) != null) {
                nameLine(part)
                        .error("there is already a {0} named {1}", Message.of(Table.SCENARIOS.noun()), part.name());
            }
        }
        Part own = named.remove(BASE);
        Dialect dialect = Dialect.of(keys, model);
        OptionalInt order = SetOptions.wallOrder(
                Stream.concat(Stream.ofNullable(own), named.values().stream()).toList());
        Model base = order.isPresent() ? model.with(Options.WALL_ORDER, order.getAsInt()) : model;
        ChangeSetReader reader = new ChangeSetReader(
                own == null ? base : new ChangeSetReader(base, dialect, notes).model(own), dialect, notes);
        return reader.base()
                .withAll(
                        Table.SCENARIOS,
                        named.values().stream()
                                .map(part -> reader.scenario(part, part.name()))
                                .toList());
    }

    /** The line with a part's name, or else its heading. */
    public static DataLine nameLine(Part part) {
        return Objects.requireNonNullElse(part.first(), part.passages().get(0).header());
    }

    @Override
    public void writeAfter(Model model, Keys keys, Sheet sheet, ToIntFunction<Element> noteCodes) {
        ChangeSetWriter writer = new ChangeSetWriter(model, Dialect.of(keys, model), noteCodes, omission -> {});
        writer.write(null, sheet);
        model.all(Table.SCENARIOS).stream()
                .filter(scenario -> !scenario.id().equals(BASE)
                        && Sheet.canBeKey(scenario.id())
                        && Lineage.isSound(model, scenario))
                .forEach(scenario -> writer.write(scenario.id(), sheet));
    }
}
