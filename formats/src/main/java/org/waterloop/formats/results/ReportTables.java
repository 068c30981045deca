package org.waterloop.formats.results;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.Junction;
import org.waterloop.model.LimitedOutput;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Outlets;
import org.waterloop.model.Pipe;
import org.waterloop.model.QualityKind;
import org.waterloop.model.ReportContent;
import org.waterloop.model.ReportContent.Column;
import org.waterloop.model.ReportContent.Variable;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;
import org.waterloop.simulation.Results;

/** The node and link tables of the text report, for the elements and columns that the model asks for. */
final class ReportTables {
    private static final Set<Variable> STANDARD = EnumSet.of(
            Variable.DEMAND,
            Variable.HEAD,
            Variable.PRESSURE,
            Variable.QUALITY,
            Variable.FLOW,
            Variable.VELOCITY,
            Variable.HEAD_LOSS);
    private static final List<String> STATUS_WORDS = List.of("closed", "closed", "closed", "open", "active");
    private static final int WIDTH = 12;

    private final Results results;
    private final Model model;
    private final Units units;
    private final OutValues values;
    private final ReportContent content;
    private final ReportLanguage language;
    private final Set<String> outlets;
    private final int cellWidth;

    ReportTables(Results results, ReportLanguage language) {
        this.language = language;
        cellWidth = Arrays.stream(Variable.values())
                .mapToInt(variable -> language.say(label(variable)).length() + 1)
                .reduce(WIDTH, Math::max);
        outlets = Outlets.of(results.model());
        this.results = results;
        model = results.model();
        units = Units.of(model.options());
        values = new OutValues(results);
        content = model.options().get(Options.REPORT_CONTENT);
    }

    void write(Pages pages) throws IOException {
        List<Node> nodes = Arrays.stream(values.nodes)
                .mapToObj(position -> model.nodes().get(position))
                .toList();
        for (int period = 0; period < values.periodCount(); period++) {
            boolean series = values.statistic() == Options.Statistic.NONE;
            Object when = series
                    ? results.time(period)
                    : Message.of(values.statistic().name().toLowerCase(Locale.ROOT));
            write(
                    pages,
                    language.say(series ? "Nodes at {0}" : "Nodes: {0} over the run", when),
                    period,
                    nodes,
                    LimitedOutput.ofReport(model.options(), Table.NODES),
                    EnumSet.range(Variable.ELEVATION, Variable.QUALITY));
            write(
                    pages,
                    language.say(series ? "Links at {0}" : "Links: {0} over the run", when),
                    period,
                    model.links(),
                    LimitedOutput.ofReport(model.options(), Table.LINKS),
                    EnumSet.range(Variable.LENGTH, Variable.FRICTION_FACTOR));
        }
    }

    private void write(
            Pages pages,
            String name,
            int period,
            List<? extends Element> elements,
            Predicate<String> chosen,
            Set<Variable> variables)
            throws IOException {
        List<Column> columns =
                variables.stream().map(this::column).filter(Column::shown).toList();
        if (columns.isEmpty() || elements.stream().map(Element::id).noneMatch(chosen)) {
            return;
        }
        int nameWidth = Math.max(
                WIDTH,
                elements.stream()
                        .mapToInt(element -> element.id().length())
                        .max()
                        .orElse(0));
        List<float[]> cells = columns.stream()
                .map(column -> read(period, column.variable(), elements))
                .toList();
        pages.begin(
                name,
                row(
                        language.say("Name"),
                        nameWidth,
                        columns.stream().map(column -> language.say(label(column.variable())))),
                row("", nameWidth, columns.stream().map(column -> unit(column.variable()))));
        for (int index = 0; index < elements.size(); index++) {
            int at = index;
            Element element = elements.get(at);
            if (chosen.test(element.id())
                    && IntStream.range(0, columns.size())
                            .allMatch(column -> passes(columns.get(column), cells.get(column)[at]))) {
                pages.line(row(
                                element.id(),
                                nameWidth,
                                IntStream.range(0, columns.size())
                                        .mapToObj(column -> cell(columns.get(column), cells.get(column)[at])))
                        + remark(element, period));
            }
        }
    }

    private Column column(Variable variable) {
        boolean calculated = variable != Variable.QUALITY || model.options().get(Options.QUALITY) != QualityKind.NONE;
        return content.columns().stream()
                .filter(column -> calculated && column.variable() == variable)
                .findFirst()
                .orElse(new Column(variable, calculated && STANDARD.contains(variable), 2, null, null));
    }

    private static boolean passes(Column column, float value) {
        return (column.below() == null || value <= column.below())
                && (column.above() == null || value >= column.above());
    }

    private String cell(Column column, float value) {
        if (column.variable() == Variable.STATUS) {
            return language.say(value < STATUS_WORDS.size() ? STATUS_WORDS.get((int) value) : "open");
        }
        return Float.isFinite(value)
                ? language.number(new BigDecimal(value)
                        .setScale(Math.min(column.decimals(), 12), RoundingMode.HALF_UP)
                        .toPlainString())
                : "";
    }

    private String row(String name, int nameWidth, Stream<String> cells) {
        return name
                + " ".repeat(nameWidth - name.length())
                + cells.map(cell -> " ".repeat(Math.max(1, cellWidth - cell.length())) + cell)
                        .collect(Collectors.joining());
    }

    private String remark(Element element, int period) {
        if (element instanceof Junction) {
            boolean series = values.statistic() == Options.Statistic.NONE;
            return series && results.snapshot(period).node(element.id()).isCutOff()
                    ? "  " + language.say("cut off")
                    : "";
        }
        if (element instanceof Reservoir && outlets.contains(element.id())) {
            return "  " + language.say("hydrant outlet");
        }
        return element instanceof Pipe
                ? ""
                : "  "
                        + (element instanceof Valve valve
                                ? valve.type().name()
                                : language.say(
                                        element instanceof Reservoir
                                                ? "fixed head"
                                                : element.getClass()
                                                        .getSimpleName()
                                                        .toLowerCase(Locale.ROOT)));
    }

    private float[] read(int period, Variable variable, List<? extends Element> elements) {
        return switch (variable) {
            case ELEVATION -> input(NodeFields.ELEVATION, elements);
            case LENGTH -> input(LinkFields.LENGTH, elements);
            case DIAMETER -> input(LinkFields.DIAMETER, elements);
            case QUALITY -> values.column(period, OutColumn.NODE_QUALITY);
            case REACTION -> values.column(period, OutColumn.REACTION_RATE);
            default -> values.column(period, OutColumn.valueOf(variable.name()));
        };
    }

    private float[] input(Field<Double> field, List<? extends Element> elements) {
        float[] column = new float[elements.size()];
        for (int index = 0; index < column.length; index++) {
            column[index] = (float) units.fromModel(field.dimension(), field.number(elements.get(index)));
        }
        return column;
    }

    private static String label(Variable variable) {
        String words = variable == Variable.FRICTION_FACTOR
                ? "FRICTION"
                : variable.name().replace('_', ' ');
        return words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT);
    }

    private String unit(Variable variable) {
        return units.unit(
                        switch (variable) {
                            case ELEVATION, HEAD, LENGTH -> Dimension.LENGTH;
                            case DEMAND, FLOW -> Dimension.FLOW;
                            case PRESSURE -> Dimension.PRESSURE;
                            case QUALITY -> Dimension.QUALITY;
                            case DIAMETER -> Dimension.DIAMETER;
                            case VELOCITY -> Dimension.VELOCITY;
                            case HEAD_LOSS -> Dimension.GRADIENT;
                            case REACTION -> Dimension.QUALITY_RATE;
                            case STATUS, SETTING, FRICTION_FACTOR -> Dimension.NONE;
                        })
                .symbol();
    }
}
