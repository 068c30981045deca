package org.waterloop.formats.aleid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.FieldLine;
import org.waterloop.formats.sections.Keywords;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.QualityWords;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.sections.Setting;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Dimension;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.field.NodeFields;

/** The lines of an ALEID project that set options. */
final class AleidSettings {
    static final String PRESSURE_DEPENDENCE = "PRESS.DEPENDENCE";
    static final FieldLine<Node> THRESHOLD =
            new FieldLine<>(PRESSURE_DEPENDENCE, List.of(), Table.NODES, NodeFields.PRESSURE_THRESHOLD);

    private static final String OPTIONS = "OPTIONS";
    private static final String GENERAL = "GENERAL";
    private static final String REPORT = "REPORT";
    private static final String QUALITY_TIMES = "QTIMES";
    private static final String QUALITY_OPTIONS = "QOPTIONS";
    private static final String REACTIONS = FieldLine.REACTIONS;

    private static final Keywords<FlowUnit> FLOW_UNITS = Keywords.of("SI", FlowUnit.CMH)
            .and("GPM", FlowUnit.GPM)
            .and("CFS", FlowUnit.CFS)
            .and("MGD", FlowUnit.MGD);

    private static final Keywords<HeadLossFormula> FORMULAS = Keywords.of("D-W1", HeadLossFormula.COLEBROOK_WHITE)
            .and("D-W2", HeadLossFormula.SWAMEE_JAIN)
            .and("H-W", HeadLossFormula.HAZEN_WILLIAMS)
            .and("C-M", HeadLossFormula.CHEZY_MANNING);

    private static final List<Setting> ALL = List.of(
            Setting.of(OPTIONS, "UNITS", Options.FLOW_UNIT, FLOW_UNITS),
            Setting.of(OPTIONS, "HEADLOSS", Options.HEAD_LOSS_FORMULA, FORMULAS),
            Setting.of(OPTIONS, "SPECIFIC GRAVITY", Options.SPECIFIC_GRAVITY),
            Setting.of(OPTIONS, "VISCOSITY", Options.VISCOSITY),
            Setting.of(PRESSURE_DEPENDENCE, "GLOBAL", Options.PRESSURE_THRESHOLD),
            Setting.of("TIMES", "PATTERN TIMESTEP", Options.PATTERN_STEP),
            Setting.of(REACTIONS, "DIFFUSity", Options.DIFFUSIVITY),
            Setting.of(REACTIONS, "GLOBAL BULK", Options.BULK_COEFFICIENT),
            Setting.of(REACTIONS, "GLOBAL WALL", Options.WALL_COEFFICIENT),
            Setting.of(REACTIONS, "LIMITING POTENTIAL", Options.LIMITING_POTENTIAL),
            Setting.of(GENERAL, "START", Options.START),
            Setting.of(GENERAL, "STOP", Options.STOP),
            Setting.of(GENERAL, "YEAR", Options.YEAR).readBy(AleidSettings::readYear),
            Setting.of(GENERAL, "TIMESTEP", Options.HYDRAULIC_STEP),
            Setting.of(GENERAL, "TRIALS", Options.TRIALS),
            Setting.of(GENERAL, "ACCURACY", AleidSettings::readAccuracy, AleidSettings::accuracy),
            Setting.of(REPORT, "STATUS", Options.REPORT_STATUS, Keywords.ofNames(Options.StatusReport.values())),
            Setting.of(REPORT, "BFILE", Options.RESULTS_FILE),
            Setting.of(REPORT, "PAGESIZE", Options.PAGE_SIZE),
            Setting.of(REPORT, "REPORT START", Options.REPORT_START),
            Setting.of(REPORT, "REPORT TIMESTEP", Options.REPORT_STEP),
            Setting.of(QUALITY_TIMES, "QUALITY TIMESTEP", Options.QUALITY_STEP),
            Setting.of(QUALITY_TIMES, "MINIMUM TRAVELTIME", Options.MINIMUM_TRAVEL_TIME),
            Setting.of(QUALITY_TIMES, "SEGMENTS", Options.SEGMENTS),
            Setting.of("SOLUTION", "HYDRAULICS USE", Options.USE_HYDRAULICS),
            Setting.of("SOLUTION", "HYDRAULICS SAVE", Options.SAVE_HYDRAULICS));

    private AleidSettings() {}

    /** Reads the units, and what names no element. */
    static void readFirst(Draft draft) {
        Setting.readAll(ALL, draft, OPTIONS);
        draft.set(Options.PRESSURE_UNIT, pressureUnit(draft.options().get(Options.FLOW_UNIT)));
        Setting.readAll(ALL, draft, "TIMES", GENERAL, REPORT, QUALITY_TIMES, "SOLUTION");
    }

    /** Reads the sections that name nodes and links. */
    static void readRest(Draft draft) {
        List<Row> choices = draft.rows(QUALITY_OPTIONS);
        for (Row row : choices) {
            if (row.equals(choices.get(0))) {
                row.claim(Entry.WHOLE_SECTION);
                QualityWords.read(row, 0);
            } else {
                row.error("expected one choice in [QOPTIONS], not also {0}", row.word(0));
            }
        }
        for (Row row : draft.rows(PRESSURE_DEPENDENCE)) {
            if (!row.is(0, "GLOBAL") || row.line().isQuoted(0)) {
                THRESHOLD.read(row);
            }
        }
        for (FieldLine<?> line : FieldLine.QUALITY) {
            line.rows(draft).forEach(line::read);
        }
        Setting.readAll(ALL, draft, PRESSURE_DEPENDENCE, REACTIONS);
        checkLimitingPotential(draft);
    }

    /** The manual leaves open what a limit does to decay, and EPANET's answer can switch all decay off. */
    private static void checkLimitingPotential(Draft draft) {
        List<Row> rows = draft.rows(REACTIONS);
        boolean decays = rows.stream()
                .filter(row -> row.is(0, "BULK") || row.is(0, "TANK") || row.startsWith(List.of("GLOBAL", "BULK")))
                .anyMatch(row -> Numbers.parse(row.word(2)) < 0);
        if (decays && draft.options().get(Options.LIMITING_POTENTIAL) > 0) {
            rows.stream()
                    .filter(row -> row.is(0, "LIMITING"))
                    .findFirst()
                    .ifPresent(row -> row.notice(
                            "decay stops at this limit, as in EPANET, so water below {0} does not decay; ALEID may differ",
                            row.word(2)));
        }
    }

    private static PressureUnit pressureUnit(FlowUnit flow) {
        return flow.isMetric() ? PressureUnit.METRE : PressureUnit.FOOT;
    }

    /** Year 0 stands for none. */
    private static void readYear(Row row, int at) {
        Integer year = row.whole(at, Options.YEAR.label());
        row.draft().set(Options.YEAR, year == null || year == 0 ? null : year, row);
        row.endsAt(at + 1);
    }

    private static void readAccuracy(Row row, int at) {
        row.draft().set(Options.ACCURACY, row.number(at, Options.ACCURACY.label()), row);
        if (row.has(at + 1)) {
            double head = row.number(at + 1, Options.HEAD_CHANGE.label(), Dimension.LENGTH);
            row.draft().set(Options.HEAD_CHANGE, head, row);
        }
        row.endsAt(at + 2);
    }

    private static List<String> accuracy(Options options, Units units) {
        return List.of(
                Numbers.format(options.get(Options.ACCURACY)),
                Numbers.format(units.fromModel(Dimension.LENGTH, options.get(Options.HEAD_CHANGE))));
    }

    /** The nearest options that ALEID has, and so the units in which its files are written. */
    static Options nearest(Options options) {
        FlowUnit flow = options.get(Options.FLOW_UNIT);
        FlowUnit known = flow.isMetric() ? FlowUnit.CMH : FlowUnit.GPM;
        return options.with(Options.FLOW_UNIT, FLOW_UNITS.has(flow) ? flow : known)
                .with(Options.PRESSURE_UNIT, pressureUnit(flow))
                .with(Options.WALL_ORDER, null)
                .with(
                        Options.PRESSURE_THRESHOLD,
                        options.get(Options.PRESSURE_DRIVEN) ? options.get(Options.PRESSURE_THRESHOLD) : 0.0);
    }

    static List<Block> blocks(Model model, Units units) {
        List<Block> blocks = new ArrayList<>(Setting.blocks(ALL, model.options(), units));
        blocks.add(Block.whole(QUALITY_OPTIONS, Stream.of(Phrase.of(QualityWords.of(model.options(), "mg/l")))));
        blocks.add(THRESHOLD.block(model, units));
        FieldLine.QUALITY.forEach(line -> blocks.add(line.block(model, units)));
        return blocks;
    }
}
