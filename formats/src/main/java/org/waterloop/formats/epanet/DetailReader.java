package org.waterloop.formats.epanet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.CommonRows;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.FieldLine;
import org.waterloop.formats.sections.Keywords;
import org.waterloop.formats.sections.Names;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.sections.Setting;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Action;
import org.waterloop.model.Cracks;
import org.waterloop.model.Demand;
import org.waterloop.model.Element;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Message;
import org.waterloop.model.Mixing;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.PumpEnergy;
import org.waterloop.model.Source;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.Valve;
import org.waterloop.model.field.Fields;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;

/** Reads the sections that add to nodes and links which are already declared. */
final class DetailReader {
    private static final String UNUSED = "{0} {1} does not exist, so the line is not used";
    private static final String WRONG_KIND = "{0} is no {1}, so the line is not used";

    private final Draft draft;
    private final Library library;

    DetailReader(Draft draft, Library library) {
        this.draft = draft;
        this.library = library;
    }

    void read() {
        readDemands();
        for (Row row : InpWords.EMITTER.rows(draft)) {
            InpWords.EMITTER.read(row);
        }
        draft.rows("STATUS").forEach(this::readStatus);
        draft.rows("SOURCES").forEach(this::readSource);
        draft.rows("MIXING").forEach(this::readMixing);
        draft.rows("LEAKAGE").forEach(this::readCracks);
        draft.rows("TAGS").forEach(this::readTag);
        readEnergy();
        readQuality();
    }

    /** The first line for a junction replaces the demand in [JUNCTIONS]. */
    private void readDemands() {
        Map<String, List<Demand>> demands = new HashMap<>();
        for (Row row : draft.rows("DEMANDS")) {
            if (row.is(0, "MULTIPLY") && draft.nodes().find(row.word(0)) == null) {
                row.notice("{0} is read as the option DEMAND MULTIPLIER", row.word(0));
                draft.set(Options.DEMAND_MULTIPLIER, row.number(1, Options.DEMAND_MULTIPLIER.label()), row);
                continue;
            }
            Junction junction = named(row, 0, Table.NODES, Junction.class, "junction");
            if (junction != null) {
                row.claim(junction.id());
                List<Demand> categories = demands.computeIfAbsent(junction.id(), name -> new ArrayList<>());
                categories.add(NetworkReader.demand(row, 1, library, row.line().comment()));
                draft.nodes().replace(junction.withDemands(categories));
            }
        }
    }

    /** The element that a word names, if it is of the kind. EPANET passes over those of other kinds. */
    private <T extends Element, K extends T> @Nullable K named(
            Row row, int at, Table<T> table, Class<K> kind, String noun) {
        T element = draft.names(table).named(row, at);
        if (element != null && !kind.isInstance(element)) {
            row.claim(Entry.WHOLE_SECTION);
            row.notice(WRONG_KIND, element.id(), noun);
            return null;
        }
        return kind.cast(element);
    }

    /** For sections in which a leftover line of a removed element does no harm. */
    static <T extends Element> @Nullable T findOrTell(Row row, int at, Table<T> table) {
        Names<T> names = row.draft().names(table);
        T element = names.find(row.word(at));
        if (element != null) {
            row.about(table, element.id());
        } else if (!names.isLost(row.word(at))) {
            row.notice(UNUSED, Message.of(table.noun()), row.word(at));
        }
        return element;
    }

    private void readStatus(Row row) {
        if (row.size() > 2) {
            for (Link link : range(row, 0, Table.LINKS)) {
                setStatus(row, 2, link);
            }
            return;
        }
        row.claim(row.word(0));
        Link link = findOrTell(row, 0, Table.LINKS);
        if (link != null) {
            setStatus(row, 1, link);
        }
    }

    private void setStatus(Row row, int at, Link link) {
        if (Numbers.isNumber(row.word(at)) && !CommonRows.hasSetting(link)) {
            row.notice("{0} has no setting, so the number {1} is not used", link.id(), row.word(at));
            return;
        }
        Keywords<LinkStatus> statuses = link instanceof Valve ? InpWords.STATUSES : Keywords.OPEN_CLOSED;
        Action action = row.isFaulty() ? null : CommonRows.linkAction(row, link.id(), at, statuses);
        if (action instanceof Action.SetStatus set) {
            boolean started = link instanceof Pump && set.status() == LinkStatus.OPEN;
            draft.links().replace((started ? ((Pump) link).withSpeed(1) : link).withStatus(set.status()));
        } else if (action instanceof Action.SetSetting set && link instanceof Pump pump) {
            LinkStatus status = set.setting() == 0 ? LinkStatus.CLOSED : LinkStatus.OPEN;
            draft.links().replace(pump.withSpeed(set.setting()).withStatus(status));
        } else if (action instanceof Action.SetSetting set && link instanceof Valve valve) {
            draft.links().replace(valve.withSetting(set.setting()).withStatus(LinkStatus.ACTIVE));
        }
    }

    /** The elements from one name to another: by the number they start with if both are numbers, else as text. */
    private <T extends Element> List<T> range(Row row, int at, Table<T> table) {
        String first = row.word(at);
        String last = row.word(at + 1);
        boolean numbered = leadingNumber(first) > 0 && leadingNumber(last) > 0;
        row.endsAt(at + 3);
        List<T> elements = draft.names(table).elements().stream()
                .filter(element -> numbered
                        ? leadingNumber(first) <= leadingNumber(element.id())
                                && leadingNumber(element.id()) <= leadingNumber(last)
                        : first.compareTo(element.id()) <= 0 && element.id().compareTo(last) <= 0)
                .toList();
        if (elements.isEmpty()) {
            row.notice("no name lies in the range from {0} to {1}, so the line is not used", first, last);
        }
        return elements;
    }

    private static double leadingNumber(String name) {
        int end = 0;
        while (end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
            end++;
        }
        return Numbers.parse(name.substring(0, end));
    }

    private void readSource(Row row) {
        Node node = draft.nodes().named(row, 0);
        boolean kindGiven = !Numbers.isNumber(row.word(1));
        Source.Kind kind = kindGiven ? row.choice(1, InpWords.SOURCE_KINDS) : Source.Kind.CONCENTRATION;
        if (node != null && kind != null) {
            int at = kindGiven ? 2 : 1;
            double strength = row.value(
                    at, kind == Source.Kind.MASS ? NodeFields.SOURCE_MASS_FLOW : NodeFields.SOURCE_CONCENTRATION);
            row.claim(node.id());
            draft.nodes().replace(node.withSource(new Source(kind, strength, library.sourcePattern(row, at + 1))));
            row.endsAt(at + 2);
        }
    }

    private void readMixing(Row row) {
        Tank tank = named(row, 0, Table.NODES, Tank.class, "tank");
        Mixing.Kind kind = row.choice(1, InpWords.MIXING_KINDS);
        double fraction = row.has(2) ? row.number(2, "mixed share") : 1;
        row.endsAt(3);
        if (tank != null && kind != null) {
            row.claim(tank.id());
            draft.nodes().replace(tank.withMixing(new Mixing(kind, fraction == 0 ? 1 : fraction)));
        }
    }

    private void readCracks(Row row) {
        Pipe pipe = named(row, 0, Table.LINKS, Pipe.class, "pipe");
        Cracks cracks = new Cracks(row.value(1, LinkFields.CRACK_AREA), row.value(2, LinkFields.CRACK_EXPANSION, 0));
        row.endsAt(3);
        if (pipe != null) {
            row.claim(pipe.id());
            draft.links().replace(pipe.withCracks(cracks));
        }
    }

    private void readTag(Row row) {
        if (row.is(0, "NODE")) {
            readTag(row, Table.NODES);
        } else if (row.is(0, "LINK")) {
            readTag(row, Table.LINKS);
        } else {
            row.expected(0, "NODE or LINK");
        }
    }

    private <T extends Element> void readTag(Row row, Table<T> table) {
        row.claim(Words.fold(row.word(0)) + " " + row.word(1));
        T element = findOrTell(row, 1, table);
        if (element != null) {
            draft.names(table)
                    .replace(table.type()
                            .cast(Fields.TAG.write(element, row.line().from(2))));
        }
    }

    private void readEnergy() {
        for (Row row : draft.rows("ENERGY")) {
            if (row.is(0, "PUMP")) {
                row.claim("");
                Pump pump = named(row, 1, Table.LINKS, Pump.class, "pump");
                if (pump != null) {
                    draft.links().replace(pump.withEnergy(energy(row, pump.energy())));
                }
            }
        }
        Setting.readAll(InpSettings.ALL, draft, "ENERGY");
    }

    private PumpEnergy energy(Row row, PumpEnergy energy) {
        row.endsAt(4);
        if (row.is(2, "PRICE")) {
            row.claim("PRICE " + row.word(1));
            double price = row.value(3, LinkFields.ENERGY_PRICE);
            return energy.withPrice(price == 0 ? null : price);
        }
        if (row.is(2, "PATTern")) {
            row.claim("PATTERN " + row.word(1));
            return energy.withPricePattern(library.pattern(row, 3));
        }
        if (row.is(2, "EFFIciency")) {
            row.claim("EFFICIENCY " + row.word(1));
            return energy.withEfficiencyCurve(library.curve(row, 3, CurveUse.EFFICIENCY));
        }
        row.expected(2, "PRICE, PATTERN or EFFICIENCY");
        return energy;
    }

    /** The order of the wall reaction settles the unit of its coefficients, so the settings come first. */
    private void readQuality() {
        Map<FieldLine<?>, List<Row>> lines = new LinkedHashMap<>();
        for (FieldLine<?> line : FieldLine.QUALITY) {
            List<Row> rows = line.rows(draft);
            rows.forEach(row -> row.claim(""));
            lines.put(line, rows);
        }
        Setting.readAll(InpSettings.ALL, draft, FieldLine.REACTIONS);
        lines.forEach((line, rows) -> rows.forEach(row -> readField(line, row)));
    }

    private <T extends Element> void readField(FieldLine<T> line, Row row) {
        int at = line.keywords().size();
        if (row.has(at + 2) && Numbers.isNumber(row.word(at + 2))) {
            double value = row.value(at + 2, line.field());
            for (T element : range(row, at, line.table())) {
                line.set(row, element, value);
            }
        } else if (findOrTell(row, at, line.table()) != null) {
            line.read(row);
        }
    }
}
