package org.waterloop.model;

import static org.waterloop.model.Option.Topic.DEMAND;
import static org.waterloop.model.Option.Topic.ENERGY;
import static org.waterloop.model.Option.Topic.HYDRAULICS;
import static org.waterloop.model.Option.Topic.PROJECT;
import static org.waterloop.model.Option.Topic.REPORT;
import static org.waterloop.model.Option.Topic.SOLVER;
import static org.waterloop.model.Option.Topic.TIME;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Option.Topic;
import org.waterloop.model.ValueType.Choice;
import org.waterloop.model.ValueType.Decimal;
import org.waterloop.model.ValueType.Flag;
import org.waterloop.model.ValueType.Reference;
import org.waterloop.model.ValueType.Structure;
import org.waterloop.model.ValueType.Text;
import org.waterloop.model.ValueType.Time;
import org.waterloop.model.ValueType.Whole;

/** The catalogue of a model's options, and an immutable set of values for them. The standard values are ALEID's. */
public final class Options {
    /** How much the text report tells of each time step. */
    public enum StatusReport {
        NO,
        YES,
        FULL
    }

    /** What the results file holds: every period, or one figure over them all. In the order of EPANET's codes. */
    public enum Statistic {
        NONE,
        AVERAGE,
        MINIMUM,
        MAXIMUM,
        RANGE
    }

    private static final Map<String, Option<?>> ALL = new LinkedHashMap<>();
    private static final Options DEFAULTS = new Options(Map.of());
    private static final Text LINE = new Text(false);
    private static final Flag FLAG = new Flag();
    private static final Time MOMENT = new Time(Duration.ZERO);
    private static final Time STEP = new Time(Duration.ofSeconds(1));
    private static final Decimal POSITIVE = Decimal.positive(Dimension.NONE);
    private static final Decimal NOT_NEGATIVE = Decimal.notNegative(Dimension.NONE);
    private static final Decimal NUMBER = Decimal.any(Dimension.NONE);
    private static final Reference PATTERN = new Reference(Table.PATTERNS);

    /** The first row of a .PRO file. */
    public static final Option<String> DESCRIPTION = declare(PROJECT, "description", "Description", LINE, "");

    public static final Option<String> TITLE = declare(PROJECT, "title", "Title", new Text(true), "");
    public static final Option<FlowUnit> FLOW_UNIT =
            declare(PROJECT, "flow_unit", "Flow unit", Choice.of(FlowUnit.class), FlowUnit.CMH);
    public static final Option<PressureUnit> PRESSURE_UNIT =
            declare(PROJECT, "pressure_unit", "Pressure unit", Choice.of(PressureUnit.class), PressureUnit.METRE);

    /** What the coordinates are in, as an EPSG code or a name; empty for a map that has no known place on the earth. */
    public static final Option<String> COORDINATE_SYSTEM =
            declare(PROJECT, "coordinate_system", "Coordinate system", LINE, "");

    public static final Option<HeadLossFormula> HEAD_LOSS_FORMULA = declare(
            HYDRAULICS,
            "head_loss_formula",
            "Head loss formula",
            Choice.of(HeadLossFormula.class),
            HeadLossFormula.COLEBROOK_WHITE);
    public static final Option<Double> SPECIFIC_GRAVITY =
            declare(HYDRAULICS, "specific_gravity", "Specific gravity", POSITIVE, 1.0);
    public static final Option<Double> VISCOSITY =
            declare(HYDRAULICS, "viscosity", "Viscosity", Decimal.positive(Dimension.DIFFUSION), 1.31e-6);
    /** Reads the settings of PRVs and PSVs, and the pressure limits of controls at junctions, as heads above datum. */
    public static final Option<Boolean> SETTINGS_ARE_HEADS =
            declare(HYDRAULICS, "settings_are_heads", "Pressure settings are heads", FLAG, false);

    /** Starts a run with all control sets off, and the controls and rules outside any set too. */
    public static final Option<Boolean> ALL_CONTROLS_OFF =
            declare(HYDRAULICS, "all_controls_off", "All controls off", FLAG, false);

    public static final Option<Double> EMITTER_EXPONENT =
            declare(HYDRAULICS, "emitter_exponent", "Emitter exponent", POSITIVE, 0.5);
    public static final Option<Boolean> EMITTER_BACKFLOW =
            declare(HYDRAULICS, "emitter_backflow", "Emitters allow backflow", FLAG, true);

    /** Switches the global threshold on and off; a junction's own threshold always holds. */
    public static final Option<Boolean> PRESSURE_DRIVEN =
            declare(DEMAND, "pressure_driven", "Use the global threshold", FLAG, true);
    /** The pressure below which less is delivered; 0 keeps demands fixed. */
    public static final Option<Double> PRESSURE_THRESHOLD = declare(
            DEMAND, "pressure_threshold", "Global pressure threshold", Decimal.notNegative(Dimension.PRESSURE), 0.0);

    public static final Option<Double> MINIMUM_PRESSURE =
            declare(DEMAND, "minimum_pressure", "No supply below", Decimal.notNegative(Dimension.PRESSURE), 0.0);
    public static final Option<Double> PRESSURE_EXPONENT =
            declare(DEMAND, "pressure_exponent", "Pressure exponent", POSITIVE, 1.0);
    public static final Option<Double> DEMAND_MULTIPLIER =
            declare(DEMAND, "demand_multiplier", "Demand multiplier", NOT_NEGATIVE, 1.0);

    /** Starts a run without the demands that have a group of their own; a situation's factor for a group brings them in. */
    public static final Option<Boolean> ALL_POINTS_OFF =
            declare(DEMAND, "all_points_off", "All demand points off", FLAG, false);

    public static final Option<String> DEFAULT_PATTERN =
            declare(DEMAND, "default_pattern", "Default pattern", PATTERN, null);
    /** The year for growth patterns; without one there is no growth. */
    public static final Option<Integer> YEAR = declare(DEMAND, "year", "Year", new Whole(1, 9999), null);

    /** Patterns and controls count from hour 0, also in a run that starts later. */
    public static final Option<Duration> START = declare(TIME, "start", "Start", MOMENT, Duration.ZERO);

    public static final Option<Duration> STOP = declare(TIME, "stop", "Stop", MOMENT, Duration.ofHours(24));
    public static final Option<Duration> HYDRAULIC_STEP =
            declare(TIME, "hydraulic_step", "Time step", STEP, Duration.ofHours(1));
    public static final Option<Duration> PATTERN_STEP =
            declare(TIME, "pattern_step", "Pattern step", STEP, Duration.ofHours(1));
    /** How far into the patterns hour 0 lies. */
    public static final Option<Duration> PATTERN_START =
            declare(TIME, "pattern_start", "Pattern start", MOMENT, Duration.ZERO);
    /** The time of day at hour 0. */
    public static final Option<Duration> CLOCK_START =
            declare(TIME, "clock_start", "Clock time at hour 0", MOMENT, Duration.ZERO);
    /** Left open, a tenth of the hydraulic step. */
    public static final Option<Duration> RULE_STEP = declare(TIME, "rule_step", "Rule step", STEP, null);

    /** Each cycle after the first runs from hour 0 to the stop again, while the clock of the results goes on. */
    public static final Option<Integer> CYCLES = declare(TIME, "cycles", "Cycles", new Whole(1, 1000), 1);
    /** A step ends when a tank's level has changed this much; 0 sets no limit. */
    public static final Option<Double> MAXIMUM_LEVEL_CHANGE =
            declare(TIME, "level_change", "Largest level change in a step", Decimal.notNegative(Dimension.LENGTH), 0.0);
    /** Time stands still at the start, and the base and then each situation are solved in turn: see {@link Schedule}. */
    public static final Option<Boolean> IN_SEQUENCE =
            declare(TIME, "in_sequence", "Solve situations in sequence", FLAG, false);
    /** In a sequence, so many situations take effect before anything is solved. */
    public static final Option<Integer> SITUATIONS_FIRST =
            declare(TIME, "situations_first", "Situations before the first solution", new Whole(0, 1_000_000), 0);

    public static final Option<Integer> TRIALS =
            declare(SOLVER, "trials", "Maximum iterations", new Whole(1, 1_000_000), 40);
    /** The relative change in flows at which iteration stops. */
    public static final Option<Double> ACCURACY = declare(SOLVER, "accuracy", "Flow accuracy", POSITIVE, 0.01);
    /** This limit and the next two are further conditions on the last iteration; 0 switches one off. */
    public static final Option<Double> HEAD_CHANGE =
            declare(SOLVER, "head_change", "Head accuracy", Decimal.notNegative(Dimension.LENGTH), 0.001);

    public static final Option<Double> FLOW_CHANGE =
            declare(SOLVER, "flow_change", "Largest flow change", Decimal.notNegative(Dimension.FLOW), 0.0);
    public static final Option<Double> HEAD_ERROR =
            declare(SOLVER, "head_error", "Largest head error", Decimal.notNegative(Dimension.LENGTH), 0.0);
    public static final Option<Integer> CHECK_INTERVAL =
            declare(SOLVER, "check_interval", "Iterations between status checks", new Whole(1, 1_000_000), 2);
    public static final Option<Integer> CHECK_LIMIT =
            declare(SOLVER, "check_limit", "Last iteration with a status check", new Whole(0, 1_000_000), 10);
    public static final Option<Double> DAMPING_LIMIT =
            declare(SOLVER, "damping_limit", "Damp below a flow change of", NOT_NEGATIVE, 0.0);
    /** Whether the run ends at a step that no strategy solves. */
    public static final Option<Boolean> STOP_WHEN_UNSOLVED =
            declare(SOLVER, "stop_when_unsolved", "Stop at an unsolved step", FLAG, false);
    /** Iterations with all statuses held, to balance the flows of a step that could not be solved. */
    public static final Option<Integer> EXTRA_TRIALS =
            declare(SOLVER, "extra_trials", "Extra iterations", new Whole(0, 1_000_000), 10);

    public static final Option<Double> HEAD_TOLERANCE = declare(
            SOLVER,
            "head_tolerance",
            "Head tolerance of statuses",
            Decimal.positive(Dimension.LENGTH),
            0.0005 * 0.3048);
    public static final Option<Double> FLOW_TOLERANCE = declare(
            SOLVER,
            "flow_tolerance",
            "Flow tolerance of statuses",
            Decimal.positive(Dimension.FLOW),
            0.0001 * 0.028316846592);
    /** Gives up agreement with EPANET for a better answer at tanks and in recirculating loops. */
    public static final Option<Boolean> ACCURATE = declare(SOLVER, "accurate", "Accurate tanks and loops", FLAG, false);

    public static final Option<QualityKind> QUALITY =
            declare(Topic.QUALITY, "quality", "Water quality", Choice.of(QualityKind.class), QualityKind.NONE);
    public static final Option<String> CHEMICAL_NAME =
            declare(Topic.QUALITY, "chemical_name", "Substance", LINE, "Chemical");
    public static final Option<String> CHEMICAL_UNIT = declare(Topic.QUALITY, "chemical_unit", "Unit", LINE, "mg/l");
    public static final Option<String> TRACE_NODE =
            declare(Topic.QUALITY, "trace_node", "Traced node", new Reference(Table.NODES), null);
    /** ALEID reads the initial qualities of a trace as percentages; EPANET starts a trace from nothing. */
    public static final Option<Boolean> TRACE_FROM_INITIAL =
            declare(Topic.QUALITY, "trace_from_initial", "Trace starts from initial quality", FLAG, true);
    /** Left open, a tenth of the hydraulic step. */
    public static final Option<Duration> QUALITY_STEP =
            declare(Topic.QUALITY, "quality_step", "Quality step", STEP, null);
    /** Neighbouring parcels of water that differ less than this are merged. */
    public static final Option<Double> QUALITY_TOLERANCE = declare(
            Topic.QUALITY, "quality_tolerance", "Quality tolerance", Decimal.notNegative(Dimension.QUALITY), 0.01);
    /** With 0, transfer to the wall does not limit the reaction there. */
    public static final Option<Double> DIFFUSIVITY =
            declare(Topic.QUALITY, "diffusivity", "Diffusivity", Decimal.notNegative(Dimension.DIFFUSION), 1.21e-9);

    public static final Option<Double> BULK_COEFFICIENT = declare(
            Topic.QUALITY, "bulk_coefficient", "Global bulk coefficient", Decimal.any(Dimension.BULK_COEFFICIENT), 0.0);
    public static final Option<Double> WALL_COEFFICIENT = declare(
            Topic.QUALITY, "wall_coefficient", "Global wall coefficient", Decimal.any(Dimension.WALL_COEFFICIENT), 0.0);
    /** A negative order stands for Michaelis-Menten kinetics. */
    public static final Option<Double> BULK_ORDER =
            declare(Topic.QUALITY, "bulk_order", "Bulk reaction order", NUMBER, 1.0);

    public static final Option<Double> TANK_ORDER =
            declare(Topic.QUALITY, "tank_order", "Tank reaction order", NUMBER, 1.0);
    public static final Option<Integer> WALL_ORDER =
            declare(Topic.QUALITY, "wall_order", "Wall reaction order", new Whole(0, 1), 1);
    public static final Option<Double> LIMITING_POTENTIAL =
            declare(Topic.QUALITY, "limiting_potential", "Limiting concentration", Decimal.any(Dimension.QUALITY), 0.0);
    /** When not 0, it gives each pipe without a wall coefficient of its own one that follows its roughness. */
    public static final Option<Double> ROUGHNESS_CORRELATION = declare(
            Topic.QUALITY,
            "roughness_correlation",
            "Roughness correlation",
            Decimal.any(Dimension.WALL_COEFFICIENT),
            0.0);
    /** This option and the next are kept for ALEID; moving parcels of water need neither. */
    public static final Option<Integer> SEGMENTS =
            declare(Topic.QUALITY, "segments", "Maximum segments", new Whole(1, Integer.MAX_VALUE), 100);

    public static final Option<Duration> MINIMUM_TRAVEL_TIME =
            declare(Topic.QUALITY, "minimum_travel_time", "Minimum travel time", MOMENT, null);
    public static final Option<String> SAVE_HYDRAULICS =
            declare(Topic.QUALITY, "save_hydraulics", "Save hydraulics in", LINE, null);
    public static final Option<String> USE_HYDRAULICS =
            declare(Topic.QUALITY, "use_hydraulics", "Use hydraulics from", LINE, null);

    public static final Option<Double> PUMP_EFFICIENCY = declare(
            ENERGY,
            "pump_efficiency",
            "Pump efficiency",
            Decimal.positive(Dimension.SHARE).atMost(1),
            0.75);
    public static final Option<Double> ENERGY_PRICE =
            declare(ENERGY, "energy_price", "Price per kWh", NOT_NEGATIVE, 0.0);
    public static final Option<String> PRICE_PATTERN = declare(ENERGY, "price_pattern", "Price pattern", PATTERN, null);
    public static final Option<Double> DEMAND_CHARGE =
            declare(ENERGY, "demand_charge", "Charge per peak kW", NOT_NEGATIVE, 0.0);

    public static final Option<Duration> REPORT_START =
            declare(REPORT, "report_start", "Report from", MOMENT, Duration.ZERO);
    /** Left open, the hydraulic step. */
    public static final Option<Duration> REPORT_STEP = declare(REPORT, "report_step", "Report step", STEP, null);

    public static final Option<Statistic> STATISTIC =
            declare(REPORT, "statistic", "Statistic", Choice.of(Statistic.class), Statistic.NONE);
    public static final Option<StatusReport> REPORT_STATUS =
            declare(REPORT, "report_status", "Status report", Choice.of(StatusReport.class), StatusReport.NO);
    public static final Option<Boolean> REPORT_SUMMARY =
            declare(REPORT, "report_summary", "Report the summary", FLAG, true);
    public static final Option<Boolean> REPORT_MESSAGES =
            declare(REPORT, "report_messages", "Report warnings", FLAG, true);
    public static final Option<Boolean> REPORT_ENERGY = declare(REPORT, "report_energy", "Report energy", FLAG, false);
    /** Lines on a page; 0 for no pages. */
    public static final Option<Integer> PAGE_SIZE =
            declare(REPORT, "page_size", "Page length", new Whole(0, 1_000_000), 0);

    public static final Option<ReportContent> REPORT_CONTENT = declare(
            REPORT, "report_content", "Report tables", new Structure<>(ReportContent.class), ReportContent.NONE);
    public static final Option<LimitedOutput> LIMITED_OUTPUT =
            declare(REPORT, "limited_output", "Limited output", Choice.of(LimitedOutput.class), LimitedOutput.OFF);

    public static final Option<String> REPORT_FILE = declare(REPORT, "report_file", "Text report", LINE, null);
    public static final Option<String> RESULTS_FILE = declare(REPORT, "results_file", "Binary results", LINE, null);

    /** Only what departs from the standard, so that equal options are equal maps. */
    private final Map<Option<?>, Object> values;

    private Options(Map<Option<?>, Object> values) {
        this.values = values;
    }

    private static <V> Option<V> declare(
            Topic topic, String key, String label, ValueType<V> type, @Nullable V standard) {
        Option<V> option = new Option<>(topic, key, label, type, standard);
        ALL.put(key, option);
        return option;
    }

    public static Options defaults() {
        return DEFAULTS;
    }

    public static List<Option<?>> all() {
        return List.copyOf(ALL.values());
    }

    public static Optional<Option<?>> withKey(String key) {
        return Optional.ofNullable(ALL.get(key));
    }

    /** For options with a standard value; use {@link #find} for those that may be left open. */
    public <V> V get(Option<V> option) {
        return find(option).orElseThrow(() -> new NoSuchElementException(option.label() + " is not set"));
    }

    public <V> Optional<V> find(Option<V> option) {
        Object value = values.get(option);
        return Optional.ofNullable(
                value == null ? option.standard() : option.type().javaType().cast(value));
    }

    /** Null restores the standard. Limits are checked by edits and by validation, not here. */
    public <V> Options with(Option<V> option, @Nullable V value) {
        Map<Option<?>, Object> changed = new HashMap<>(values);
        if (value == null || value.equals(option.standard())) {
            changed.remove(option);
        } else {
            changed.put(option, value);
        }
        return new Options(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Options options && values.equals(options.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
