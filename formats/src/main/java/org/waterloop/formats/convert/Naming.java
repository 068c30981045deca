package org.waterloop.formats.convert;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.waterloop.formats.companion.Aliases;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Table;

/** Finds names that another program takes for the elements whose own it would refuse. */
final class Naming {
    private static final int EPANET_BYTES = 31;
    private static final int ALEID_BYTES = 7;
    private static final String UNFIT = "[\\s\\p{Z}\\p{C};\"]|^[\\[*]";

    private final Model model;
    private final Notes notes;
    private final Map<ElementId, String> written = new LinkedHashMap<>();

    private Naming(Workbench bench) {
        model = bench.model();
        notes = bench.notes();
    }

    static Aliases forEpanet(Workbench bench) {
        Naming naming = new Naming(bench);
        List<List<Table<?>>> lists = List.of(
                List.of(Table.NODES),
                List.of(Table.LINKS),
                List.of(Table.PATTERNS, Table.QUALITY_PATTERNS),
                List.of(
                        Table.PUMP_CURVES,
                        Table.VOLUME_CURVES,
                        Table.EFFICIENCY_CURVES,
                        Table.LOSS_CURVES,
                        Table.OPENING_CURVES,
                        Table.OTHER_CURVES));
        for (List<Table<?>> list : lists) {
            naming.name(list, UnaryOperator.identity(), (name, attempt) -> word(name, attempt, EPANET_BYTES));
        }
        return new Aliases(naming.written);
    }

    static Aliases forTdhNet(Workbench bench) {
        Naming naming = new Naming(bench);
        for (Table<?> table : List.of(Table.NODES, Table.LINKS, Table.LOSS_CURVES, Table.STATIONS, Table.GROUPS)) {
            naming.name(
                    List.of(table),
                    UnaryOperator.identity(),
                    (name, attempt) -> name.replaceAll("[,\\p{C}]|^[\"\\p{Z}]|\\p{Z}$", "_")
                            + (attempt == 0 ? "" : "~" + attempt));
        }
        return new Aliases(naming.written);
    }

    static Aliases forAleid(Workbench bench) {
        Naming naming = new Naming(bench);
        for (Table<?> table : List.of(Table.NODES, Table.LINKS)) {
            naming.name(List.of(table), Words::fold, (name, attempt) -> word(name, attempt, ALEID_BYTES));
        }
        for (Table<?> table : List.of(
                Table.PATTERNS,
                Table.DAY_FACTORS,
                Table.QUALITY_PATTERNS,
                Table.LEAKAGES,
                Table.CORRECTIONS,
                Table.GROWTHS,
                Table.PUMP_CURVES,
                Table.HYDRANT_CURVES,
                Table.VOLUME_CURVES)) {
            naming.name(List.of(table), UnaryOperator.identity(), Naming::code);
        }
        return new Aliases(naming.written);
    }

    /**
     * Names the elements of tables that share one list. Those whose name will do come first, so that they keep it.
     *
     * @param key is the same for names that the program does not tell apart
     * @param proposal gives at attempt 0 the nearest name that will do, and after that another for each attempt
     */
    private void name(List<Table<?>> tables, UnaryOperator<String> key, BiFunction<String, Integer, String> proposal) {
        Set<String> taken = new HashSet<>();
        List<ElementId> unfit = new ArrayList<>();
        for (Table<?> table : tables) {
            for (Element element : model.all(table)) {
                if (!proposal.apply(element.id(), 0).equals(element.id()) || !taken.add(key.apply(element.id()))) {
                    unfit.add(new ElementId(table, element.id()));
                }
            }
        }
        int attempt = 0;
        for (ElementId id : unfit) {
            String name = proposal.apply(id.name(), 0);
            while (!taken.add(key.apply(name))) {
                name = proposal.apply(id.name(), ++attempt);
            }
            written.put(id, name);
            notes.notice(
                    "{0}: written under a name that the other program takes", Message.of("{0} (as {1})", id, name));
        }
    }

    static String ruleName(String name) {
        return word(name, 0, EPANET_BYTES);
    }

    /** A long name loses its middle, since names mostly differ at the end. */
    private static String word(String name, int attempt, int bytes) {
        StringBuilder word = new StringBuilder(isPlain(name) ? name : name.replaceAll(UNFIT, "_"));
        String number = attempt == 0 ? "" : "~" + Integer.toString(attempt, Character.MAX_RADIX);
        while ((word + number).getBytes(StandardCharsets.UTF_8).length > bytes) {
            int kept = Math.min(bytes / 3, word.codePointCount(0, word.length()) - 1);
            int from = word.offsetByCodePoints(0, kept);
            word.delete(from, word.offsetByCodePoints(from, 1));
        }
        return word.isEmpty() ? "_" + number : word + number;
    }

    private static boolean isPlain(String name) {
        return name.chars().allMatch(sign -> Character.isLetterOrDigit(sign) || sign == '-' || sign == '_');
    }

    private static String code(String name, int attempt) {
        return attempt == 0 && name.matches("[1-9][0-9]?") ? name : String.valueOf(Math.max(1, attempt));
    }
}
