package org.waterloop.formats.epanet;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.FieldLine;
import org.waterloop.formats.sections.Keywords;
import org.waterloop.formats.sections.QualityWords;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.sections.Setting;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.TimeWords;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Dimension;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;

/** The lines of an .inp file that set options. */
final class InpSettings {
    private static final String OPTIONS = "OPTIONS";
    private static final String TIMES = "TIMES";
    private static final String REPORT = "REPORT";
    private static final String ENERGY = "ENERGY";
    private static final String REACTIONS = FieldLine.REACTIONS;
    private static final double SQUARE_FOOT = Unit.FOOT.size() * Unit.FOOT.size();
    private static final double VISCOSITY = 1.1e-5 * SQUARE_FOOT;
    private static final double DIFFUSIVITY = 1.3e-8 * SQUARE_FOOT;

    /** How far above the minimum pressure the required one lies if it is not given, in the file's unit. */
    private static final double PRESSURE_MARGIN = 0.1;

    private static final String USUAL_PATTERN = "1";

    /** What EPANET assumes where that is not what ALEID assumes. */
    static final Options STANDARD = Options.defaults()
            .with(Options.FLOW_UNIT, FlowUnit.GPM)
            .with(Options.PRESSURE_UNIT, PressureUnit.PSI)
            .with(Options.HEAD_LOSS_FORMULA, HeadLossFormula.HAZEN_WILLIAMS)
            .with(Options.VISCOSITY, VISCOSITY)
            .with(Options.DIFFUSIVITY, DIFFUSIVITY)
            .with(Options.TRIALS, 200)
            .with(Options.ACCURACY, 0.001)
            .with(Options.HEAD_CHANGE, 0.0)
            .with(Options.STOP_WHEN_UNSOLVED, true)
            .with(Options.PRESSURE_DRIVEN, false)
            .with(Options.TRACE_FROM_INITIAL, false)
            .with(Options.PRESSURE_EXPONENT, 0.5)
            .with(Options.STOP, Duration.ZERO)
            .with(Options.REPORT_STEP, Duration.ofHours(1))
            .with(Options.CHEMICAL_UNIT, "mg/L");

    private static final Keywords<FlowUnit> FLOW_UNITS =
            Keywords.ofNames(FlowUnit.values()).and("SI", FlowUnit.LPS);

    private static final Keywords<PressureUnit> PRESSURE_UNITS = Keywords.of("PSI", PressureUnit.PSI)
            .and("KPA", PressureUnit.KILOPASCAL)
            .and("METers", PressureUnit.METRE)
            .and("BAR", PressureUnit.BAR)
            .and("FEET", PressureUnit.FOOT);

    private static final Keywords<HeadLossFormula> FORMULAS = Keywords.of("H-W", HeadLossFormula.HAZEN_WILLIAMS)
            .and("D-W", HeadLossFormula.SWAMEE_JAIN)
            .and("C-M", HeadLossFormula.CHEZY_MANNING);

    private static final Keywords<Options.Statistic> STATISTICS = Keywords.of("NOne", Options.Statistic.NONE)
            .and("AVERage", Options.Statistic.AVERAGE)
            .and("MINimum", Options.Statistic.MINIMUM)
            .and("MAXimum", Options.Statistic.MAXIMUM)
            .and("RANGE", Options.Statistic.RANGE);

    private static final Keywords<Boolean> STOP_OR_CONTINUE =
            Keywords.of("STOP", true).and("CONTinue", false);

    static final List<Setting> ALL = List.of(
            Setting.of(OPTIONS, "UNITs", Options.FLOW_UNIT, FLOW_UNITS).readBy(InpSettings::readFlowUnit),
            Setting.of(OPTIONS, "PRESsure", Options.PRESSURE_UNIT, PRESSURE_UNITS),
            Setting.of(OPTIONS, "HEADLoss", Options.HEAD_LOSS_FORMULA, FORMULAS),
            Setting.of(OPTIONS, "SPECific GRAVity", Options.SPECIFIC_GRAVITY),
            Setting.ignored(OPTIONS, "SPECific VISCosity")
                    .readBy(relative("", Options.VISCOSITY, VISCOSITY, 1e-3).reader()),
            relative("VISCosity", Options.VISCOSITY, VISCOSITY, 1e-3),
            relative("DIFFusivity", Options.DIFFUSIVITY, DIFFUSIVITY, 1e-4),
            Setting.of(OPTIONS, "TRIALs", Options.TRIALS),
            Setting.of(OPTIONS, "ACCUracy", Options.ACCURACY).readBy(InpSettings::readAccuracy),
            Setting.of(OPTIONS, "HEADERROR", Options.HEAD_ERROR),
            Setting.of(OPTIONS, "FLOWCHANGE", Options.FLOW_CHANGE),
            Setting.of(OPTIONS, "CHECKFREQ", Options.CHECK_INTERVAL),
            Setting.of(OPTIONS, "MAXCHECK", Options.CHECK_LIMIT),
            Setting.of(OPTIONS, "DAMPLIMIT", Options.DAMPING_LIMIT),
            inFixedUnit("HTOL", Options.HEAD_TOLERANCE, Unit.FOOT),
            inFixedUnit("QTOL", Options.FLOW_TOLERANCE, FlowUnit.CFS.unit()),
            Setting.of(OPTIONS, "UNBAlanced", InpSettings::readUnbalanced, InpSettings::unbalanced),
            Setting.of(OPTIONS, "PATTern", InpSettings::readDefaultPattern, InpSettings::defaultPattern),
            Setting.of(OPTIONS, "DEMAnd MULTiplier", Options.DEMAND_MULTIPLIER),
            Setting.of(
                    OPTIONS,
                    "DEMAnd MODEL",
                    Options.PRESSURE_DRIVEN,
                    Keywords.of("DDA", false).and("PDA", true)),
            Setting.of(OPTIONS, "MINImum PRESsure", Options.MINIMUM_PRESSURE),
            Setting.of(OPTIONS, "REQuired PRESsure", Options.PRESSURE_THRESHOLD),
            Setting.of(OPTIONS, "PRESsure EXPonent", Options.PRESSURE_EXPONENT),
            Setting.of(OPTIONS, "EMITter EXPonent", Options.EMITTER_EXPONENT),
            Setting.of(OPTIONS, "BACKflow ALLOWed", Options.EMITTER_BACKFLOW),
            Setting.of(OPTIONS, "QUALity", QualityWords::read, (options, units) -> QualityWords.of(options, "mg/L")),
            Setting.of(OPTIONS, "TOLERance", Options.QUALITY_TOLERANCE),
            Setting.of(OPTIONS, "SEGMents", Options.SEGMENTS),
            Setting.of(OPTIONS, "HYDRaulics USE", Options.USE_HYDRAULICS),
            Setting.of(OPTIONS, "HYDRaulics SAVE", Options.SAVE_HYDRAULICS),
            Setting.ignored(OPTIONS, "MAP"),
            Setting.ignored(OPTIONS, "VERIfy"),
            Setting.ignored(OPTIONS, "RQTOL"),
            Setting.of(TIMES, "DURAtion", Options.STOP),
            step("HYDRaulic TIMEstep", Options.HYDRAULIC_STEP),
            step("QUALity TIMEstep", Options.QUALITY_STEP),
            step("RULE TIMEstep", Options.RULE_STEP),
            step("PATTern TIMEstep", Options.PATTERN_STEP),
            Setting.of(TIMES, "PATTern STARt", Options.PATTERN_START),
            step("REPOrt TIMEstep", Options.REPORT_STEP),
            Setting.of(TIMES, "REPOrt STARt", Options.REPORT_START),
            Setting.of(
                    TIMES,
                    "STARt CLOCKtime",
                    (row, at) -> row.draft().set(Options.CLOCK_START, timeOfDay(row.time(at, row.size())), row),
                    (options, units) -> TimeWords.clock(options.get(Options.CLOCK_START))),
            Setting.of(TIMES, "MINImum TRAVeltime", Options.MINIMUM_TRAVEL_TIME),
            Setting.of(TIMES, "STATistic", Options.STATISTIC, STATISTICS),
            Setting.of(REACTIONS, "ORDER BULK", Options.BULK_ORDER),
            Setting.of(REACTIONS, "ORDER WALL", Options.WALL_ORDER),
            Setting.of(REACTIONS, "ORDER TANK", Options.TANK_ORDER),
            Setting.of(REACTIONS, "GLOBal BULK", Options.BULK_COEFFICIENT),
            Setting.of(REACTIONS, "GLOBal WALL", Options.WALL_COEFFICIENT),
            Setting.of(REACTIONS, "LIMITing POTential", Options.LIMITING_POTENTIAL),
            Setting.of(REACTIONS, "ROUGhness CORRelation", Options.ROUGHNESS_CORRELATION),
            Setting.of(ENERGY, "GLOBal EFFIciency", Options.PUMP_EFFICIENCY),
            Setting.of(ENERGY, "GLOBal PRICE", Options.ENERGY_PRICE),
            Setting.of(ENERGY, "GLOBal PATTern", Options.PRICE_PATTERN),
            Setting.of(ENERGY, "DEMAnd CHARGE", Options.DEMAND_CHARGE),
            Setting.of(REPORT, "PAGEsize", Options.PAGE_SIZE),
            Setting.of(REPORT, "STATUS", Options.REPORT_STATUS, Keywords.ofNames(Options.StatusReport.values())),
            Setting.of(REPORT, "SUMMary", Options.REPORT_SUMMARY),
            Setting.of(REPORT, "MESSages", Options.REPORT_MESSAGES),
            Setting.of(REPORT, "ENERgy", Options.REPORT_ENERGY),
            Setting.of(REPORT, "FILE", Options.REPORT_FILE));

    private InpSettings() {}

    /** Reads the sections that settle the units, and so come before all else but the patterns. */
    static void readOptions(Draft draft) {
        Setting.readAll(ALL, draft, OPTIONS, TIMES);
        Set<String> given = draft.claims(OPTIONS).keySet();
        if (!given.contains("REQUIRED PRESSURE")) {
            draft.set(Options.PRESSURE_THRESHOLD, usualThreshold(draft.options()));
        }
        if (!given.contains("PATTERN") && draft.names(Table.PATTERNS).find(USUAL_PATTERN) != null) {
            draft.set(Options.DEFAULT_PATTERN, USUAL_PATTERN);
        }
    }

    /** The nearest options that EPANET has. */
    static Options nearest(Options options) {
        Options near = options.with(
                Options.REPORT_STEP, options.find(Options.REPORT_STEP).orElse(options.get(Options.HYDRAULIC_STEP)));
        if (options.get(Options.HEAD_LOSS_FORMULA).isDarcyWeisbach()) {
            near = near.with(Options.HEAD_LOSS_FORMULA, HeadLossFormula.SWAMEE_JAIN);
        }
        return options.get(Options.PRESSURE_THRESHOLD) > options.get(Options.MINIMUM_PRESSURE)
                ? near
                : near.with(Options.PRESSURE_DRIVEN, false).with(Options.PRESSURE_THRESHOLD, usualThreshold(options));
    }

    private static double usualThreshold(Options options) {
        return options.get(Options.MINIMUM_PRESSURE) + Units.of(options).toModel(Dimension.PRESSURE, PRESSURE_MARGIN);
    }

    static @Nullable Duration timeOfDay(@Nullable Duration time) {
        return time == null ? null : time.minusDays(time.toDays());
    }

    private static void readFlowUnit(Row row, int at) {
        Draft draft = row.draft();
        draft.set(Options.FLOW_UNIT, row.choice(at, FLOW_UNITS), row);
        boolean metric = draft.options().get(Options.FLOW_UNIT).isMetric();
        draft.set(Options.PRESSURE_UNIT, metric ? PressureUnit.METRE : PressureUnit.PSI);
        row.endsAt(at + 1);
    }

    private static void readAccuracy(Row row, int at) {
        double accuracy = row.number(at, Options.ACCURACY.label());
        row.draft().set(Options.ACCURACY, accuracy > 0 ? Math.min(0.1, Math.max(1e-5, accuracy)) : accuracy, row);
    }

    /** A multiple of the usual value or, up to a limit, the value itself. */
    private static Setting relative(String keywords, Option<Double> option, double usual, double limit) {
        return Setting.of(
                OPTIONS,
                keywords,
                (row, at) -> {
                    double given = row.number(at, option.label());
                    double itself = row.draft().units().toModel(Dimension.DIFFUSION, given);
                    row.draft().set(option, given > limit ? given * usual : itself, row);
                },
                (options, units) -> {
                    double value = options.get(option);
                    double itself = units.fromModel(Dimension.DIFFUSION, value);
                    return List.of(Numbers.format(value / usual > limit ? value / usual : itself));
                });
    }

    private static Setting inFixedUnit(String keywords, Option<Double> option, Unit unit) {
        return Setting.of(
                OPTIONS,
                keywords,
                (row, at) -> row.draft().set(option, unit.toModel(row.number(at, option.label())), row),
                (options, units) -> List.of(Numbers.format(unit.fromModel(options.get(option)))));
    }

    /** A step of 0 stands for the standard, which for the report is then the pattern step. */
    private static Setting step(String keywords, Option<Duration> option) {
        return Setting.of(TIMES, keywords, option).readBy((row, at) -> {
            Duration step = row.time(at, row.size());
            if (step == null || !step.isZero()) {
                row.draft().set(option, step, row);
            } else if (option.equals(Options.REPORT_STEP)) {
                row.draft().set(option, row.draft().options().get(Options.PATTERN_STEP));
            }
        });
    }

    private static void readUnbalanced(Row row, int at) {
        Boolean stop = row.choice(at, STOP_OR_CONTINUE);
        row.draft().set(Options.STOP_WHEN_UNSOLVED, stop, row);
        if (row.has(at + 1)) {
            row.draft().set(Options.EXTRA_TRIALS, row.whole(at + 1, Options.EXTRA_TRIALS.label()), row);
        } else if (stop != null && !stop) {
            row.draft().set(Options.EXTRA_TRIALS, 0);
        }
    }

    private static List<String> unbalanced(Options options, Units units) {
        return options.get(Options.STOP_WHEN_UNSOLVED)
                ? List.of("STOP")
                : List.of("CONTINUE", options.get(Options.EXTRA_TRIALS).toString());
    }

    /** EPANET's editor writes this line also when there is no such pattern. */
    private static void readDefaultPattern(Row row, int at) {
        String name = row.word(at);
        boolean exists = row.draft().names(Table.PATTERNS).find(name) != null;
        row.draft().set(Options.DEFAULT_PATTERN, exists ? name : null);
        if (!exists && !List.of("", USUAL_PATTERN, InpWords.NOTHING).contains(name)) {
            row.notice("there is no pattern {0}, so demands without a pattern are constant", name);
        }
    }

    private static List<String> defaultPattern(Options options, Units units) {
        return List.of(Words.quote(options.find(Options.DEFAULT_PATTERN).orElse(InpWords.NOTHING)));
    }
}
