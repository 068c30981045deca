package org.waterloop.formats.tdhnet.sets;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.tdhnet.file.Part;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Remarks;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.field.SituationFields;
import org.waterloop.model.scenario.Derived;

/**
 * Reads change sets. One is complete in itself, so its situations take the place of the base's.
 *
 * @param base without scenarios
 * @param notes the text of each note by its code
 */
public record ChangeSetReader(Model base, Dialect dialect, Map<String, String> notes) {
    public Scenario scenario(Part part, String name) {
        String description = part.records(Heading.CHANGE_SET_DESCRIPTION).stream()
                .map(line -> line.rest(0))
                .collect(Collectors.joining("\n"));
        return Derived.scenario(name, description, base, model(part));
    }

    /** The base as the change set has it. */
    Model model(Part part) {
        SortedMap<Double, ChangeSituation> situations = new TreeMap<>();
        Map<Double, DataLine> lines = new HashMap<>();
        for (DataLine line : part.records(Heading.CHANGE_SITUATIONS)) {
            double number = numberOn(line);
            if (!line.isFaulty() && lines.putIfAbsent(number, line) != null) {
                line.error("the change set already has a situation {0}", line.text(0));
            }
            ChangeSituation situation = situation(line, Numbers.format(number));
            if (!line.isFaulty()) {
                situations.put(number, situation);
            }
        }
        addValues(part.records(Heading.NEW_VALUES), situations, lines.keySet());
        Options options = SetOptions.read(part, base, dialect, !situations.isEmpty());
        double latest = -1;
        for (Map.Entry<Double, ChangeSituation> entry : situations.entrySet()) {
            double time = Hours.of(entry.getValue().time(), -1);
            if (time < latest && !options.get(Options.IN_SEQUENCE)) {
                Objects.requireNonNull(lines.get(entry.getKey()))
                        .warning(
                                "situation {0} comes earlier than one with a lower number; its time holds",
                                entry.getValue().id());
            }
            latest = Math.max(latest, time);
        }
        return base.withOptions(options).withAll(Table.SITUATIONS, List.copyOf(situations.values()));
    }

    /** Adding 0 makes one number of 0 and -0. */
    private static double numberOn(DataLine line) {
        return line.number(0, "situation number") + 0.0;
    }

    private ChangeSituation situation(DataLine line, String name) {
        Duration time = Hours.read(line, 1);
        double factor = line.number(2, SituationFields.DEMAND_FACTOR.label(), 1);
        if (factor < 0 && factor != -1) {
            line.expected(2, Message.of("a demand factor of 0 or more, or -1"));
        }
        line.endsAt(5);
        return new ChangeSituation(
                name,
                time,
                factor == -1 ? null : factor,
                Hours.step(line, 3),
                List.of(),
                Remarks.NONE.withNote(noteOn(line)));
    }

    /** A decimal comma in the field before would pass for a note code, and cut that number short. */
    private String noteOn(DataLine line) {
        String code = line.text(4);
        if (Numbers.parse(code) > 0 && !notes.containsKey(code)) {
            if (line.text(3).contains(".")) {
                line.warning("note {0} does not exist", code);
            } else {
                line.error(
                        "note {0} does not exist; if {1} is one number, write a decimal point",
                        code, line.text(3) + "," + code);
            }
        }
        return notes.getOrDefault(code, "");
    }

    private void addValues(
            List<DataLine> records, SortedMap<Double, ChangeSituation> situations, Set<Double> declared) {
        Map<Double, List<DataLine>> byNumber = new HashMap<>();
        for (DataLine line : records) {
            double number = numberOn(line);
            if (!line.isFaulty() && !declared.contains(number)) {
                line.error("{0} does not exist", new ElementId(Table.SITUATIONS, line.text(0)));
            }
            byNumber.computeIfAbsent(number, unused -> new ArrayList<>()).add(line);
        }
        ValueCodes codes = new ValueCodes(base, dialect);
        Map<String, Double> settings = new HashMap<>();
        situations.replaceAll((number, situation) -> {
            List<NewValue> values = new ArrayList<>();
            // A value has no note of its own here, so its situation takes it.
            Set<String> texts = new LinkedHashSet<>(List.of(situation.remarks().note()));
            for (DataLine line : byNumber.getOrDefault(number, List.of())) {
                String note = noteOn(line);
                NewValue value = codes.read(line, settings);
                if (value != null) {
                    values.add(value);
                    texts.add(note);
                    if (value.kind() == NewValue.Kind.SETTING) {
                        settings.put(value.target(), value.value());
                    }
                }
            }
            texts.remove("");
            return situation.withValues(values).withRemarks(Remarks.NONE.withNote(String.join("\n", texts)));
        });
    }
}
