package org.waterloop.formats.epanet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Keywords;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.sections.Setting;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Elements;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.ReportContent;
import org.waterloop.model.Table;

/** Reads and writes the lines of [REPORT] that choose the elements and columns of the tables. */
final class ReportSection {
    private static final String REPORT = "REPORT";
    private static final String NODES = "NODES";
    private static final String LINKS = "LINKS";

    private static final Keywords<ReportContent.Variable> VARIABLES = Keywords.of(
                    "ELEVation", ReportContent.Variable.ELEVATION)
            .and("DEMAnd", ReportContent.Variable.DEMAND)
            .and("HEAD", ReportContent.Variable.HEAD)
            .and("PRESsure", ReportContent.Variable.PRESSURE)
            .and("QUALity", ReportContent.Variable.QUALITY)
            .and("LENGth", ReportContent.Variable.LENGTH)
            .and("DIAMeter", ReportContent.Variable.DIAMETER)
            .and("FLOW", ReportContent.Variable.FLOW)
            .and("VELOcity", ReportContent.Variable.VELOCITY)
            .and("HEADLoss", ReportContent.Variable.HEAD_LOSS)
            .and("STATE", ReportContent.Variable.STATUS)
            .and("POSItion", ReportContent.Variable.STATUS)
            .and("SETTing", ReportContent.Variable.SETTING)
            .and("REACtion", ReportContent.Variable.REACTION)
            .and("F-FACTOR", ReportContent.Variable.FRICTION_FACTOR);

    private static final int NAMES_ON_A_LINE = 10;

    private ReportSection() {}

    static void read(Draft draft) {
        Selection nodes = new Selection();
        Selection links = new Selection();
        Map<ReportContent.Variable, ReportContent.Column> columns = new LinkedHashMap<>();
        for (Row row : draft.rows(REPORT)) {
            ReportContent.Variable variable = VARIABLES.find(row.word(0));
            if (row.is(0, "NODEs")) {
                row.claim(NODES);
                nodes.read(row, Table.NODES);
            } else if (row.is(0, "LINKs")) {
                row.claim(LINKS);
                links.read(row, Table.LINKS);
            } else if (variable != null) {
                row.claim(variable.name());
                columns.put(variable, column(row, columns.getOrDefault(variable, plain(variable))));
            }
        }
        draft.set(
                Options.REPORT_CONTENT,
                new ReportContent(nodes.all, nodes.names, links.all, links.names, List.copyOf(columns.values())));
        Setting.readAll(InpSettings.ALL, draft, REPORT);
    }

    private static final class Selection {
        private final List<String> names = new ArrayList<>();
        private boolean all;

        void read(Row row, Table<?> table) {
            if (row.size() == 2 && !row.line().isQuoted(1) && (row.is(1, "ALL") || row.is(1, "NONE"))) {
                all = row.is(1, "ALL");
                names.clear();
                return;
            }
            for (int index = 1; index < row.size(); index++) {
                if (row.draft().names(table).find(row.word(index)) == null) {
                    row.notice(
                            "{0} {1} does not exist, so it is left out of the report",
                            Message.of(table.noun()), row.word(index));
                } else {
                    names.add(row.word(index));
                }
            }
        }
    }

    private static ReportContent.Column plain(ReportContent.Variable variable) {
        return new ReportContent.Column(
                variable, true, variable == ReportContent.Variable.FRICTION_FACTOR ? 3 : 2, null, null);
    }

    private static ReportContent.Column column(Row row, ReportContent.Column soFar) {
        boolean shown = soFar.shown();
        int decimals = soFar.decimals();
        Double below = soFar.below();
        Double above = soFar.above();
        if (!row.has(1) || row.is(1, "YES") || row.is(1, "NO")) {
            shown = !row.is(1, "NO");
        } else if (row.is(1, "PRECision")) {
            shown = true;
            decimals = Objects.requireNonNullElse(row.whole(2, "precision"), decimals);
        } else if (row.is(1, "BELOW")) {
            below = row.number(2, "limit");
        } else if (row.is(1, "ABOVE")) {
            above = row.number(2, "limit");
        } else {
            row.expected(1, "YES, NO, PRECISION, BELOW or ABOVE");
        }
        return new ReportContent.Column(soFar.variable(), shown, decimals, below, above);
    }

    static List<Block> blocks(Model model) {
        ReportContent content = model.options().get(Options.REPORT_CONTENT);
        Stream<Entry> selections = Stream.of(
                selection(NODES, content.allNodes(), content.nodes(), model.nodes()),
                selection(LINKS, content.allLinks(), content.links(), model.links()));
        return List.of(
                Block.unordered(REPORT, selections).inSentences(),
                Block.ordered(REPORT, content.columns().stream().map(ReportSection::entry))
                        .inSentences());
    }

    private static Entry selection(String keyword, boolean all, List<String> wanted, Elements<?> elements) {
        List<Phrase> phrases = new ArrayList<>(all ? List.of(Phrase.of(keyword, "ALL")) : List.of());
        List<String> names = wanted.stream()
                .filter(elements::has)
                .map(name -> Words.matches(name, "ALL") || Words.matches(name, "NONE")
                        ? '"' + name + '"'
                        : Words.quote(name))
                .toList();
        for (int from = 0; from < names.size(); from += NAMES_ON_A_LINE) {
            phrases.add(Phrase.of(keyword).and(names.subList(from, Math.min(names.size(), from + NAMES_ON_A_LINE))));
        }
        return Entry.of(keyword, phrases);
    }

    private static Entry entry(ReportContent.Column column) {
        Phrase start = Phrase.of(VARIABLES.wordFor(column.variable()));
        List<Phrase> phrases = new ArrayList<>();
        if (column.decimals() != plain(column.variable()).decimals()) {
            phrases.add(start.and("PRECISION", Integer.toString(column.decimals())));
        }
        if (phrases.isEmpty() || !column.shown()) {
            phrases.add(start.and(Keywords.YES_NO.wordFor(column.shown())));
        }
        if (column.below() != null) {
            phrases.add(start.and("BELOW", Numbers.format(column.below())));
        }
        if (column.above() != null) {
            phrases.add(start.and("ABOVE", Numbers.format(column.above())));
        }
        return Entry.of(column.variable().name(), phrases);
    }
}
