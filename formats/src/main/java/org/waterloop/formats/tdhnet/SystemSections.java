package org.waterloop.formats.tdhnet;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.tdhnet.file.DataFile;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.tdhnet.file.Part;
import org.waterloop.formats.tdhnet.file.Passage;
import org.waterloop.formats.tdhnet.file.Sheet;
import org.waterloop.formats.tdhnet.file.SystemUnits;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.CellGrid;
import org.waterloop.model.Dimension;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.LimitedOutput;
import org.waterloop.model.Message;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Units;

/** The name, description, system record and options of a network, and its cell grid. */
final class SystemSections {
    private static final double WATER = 1.1e-5 * 0.3048 * 0.3048;

    /** What holds where a file says nothing. TdhNet takes its water quality from EPANET. */
    private static final Options STANDARD = Options.defaults()
            .with(Options.FLOW_UNIT, FlowUnit.GPM)
            .with(Options.HEAD_LOSS_FORMULA, HeadLossFormula.HAZEN_WILLIAMS)
            .with(Options.SETTINGS_ARE_HEADS, true)
            .with(Options.VISCOSITY, WATER)
            .with(Options.DIFFUSIVITY, 1.3e-8 * 0.3048 * 0.3048)
            .with(Options.ACCURACY, 0.005)
            .with(Options.TRACE_FROM_INITIAL, false)
            .with(Options.STOP, Duration.ZERO);

    /** By their codes. */
    private static final List<LimitedOutput> LIMITS =
            List.of(LimitedOutput.OFF, LimitedOutput.DEFAULT_NO, LimitedOutput.DEFAULT_YES);

    private SystemSections() {}

    static Options read(DataFile file) {
        Options options = SystemUnits.nearest(STANDARD).with(Options.HEAD_ERROR, 0.3048);
        String name = "";
        for (Part part : file.parts(Part.Kind.NETWORK)) {
            DataLine first = part.first();
            if (first != null && name.isEmpty()) {
                name = first.rest(0);
            } else if (first != null && !first.rest(0).equals(name)) {
                first.error("this starts a second network, {0}; give it a file of its own", first.rest(0));
            }
            DataLine system = part.single(Heading.SYSTEM, 0);
            options = system == null ? options : readSystem(system, options);
            DataLine flags = part.single(Heading.OPTIONS, 0);
            options = flags == null ? options : readFlags(flags, options);
        }
        String title = file.networkRecords(Heading.SYSTEM_LABELS).stream()
                .map(line -> line.rest(0))
                .collect(Collectors.joining("\n"));
        return options.with(Options.DESCRIPTION, name).with(Options.TITLE, title);
    }

    private static Options readSystem(DataLine line, Options before) {
        FlowUnit flow = SystemUnits.FLOW_UNITS.get(line.code(0, "flow unit", SystemUnits.FLOW_UNITS.size() - 1));
        Options options = SystemUnits.nearest(before.with(Options.FLOW_UNIT, flow));
        Units units = Units.of(options);
        int trials = line.code(1, "maximum iterations", 1_000_000);
        double viscosity = positive(line, 5, "viscosity", units.fromModel(Dimension.DIFFUSION, WATER));
        // No liquid in a water main is a thousand times as thick as water.
        boolean relative = viscosity > 0.01;
        if (relative) {
            line.notice("a viscosity of {0} is read as a multiple of that of water", viscosity);
        }
        line.endsAt(7);
        return options.with(Options.TRIALS, trials == 0 ? null : trials)
                .with(Options.ACCURACY, positive(line, 2, "flow accuracy", STANDARD.get(Options.ACCURACY)))
                .with(
                        Options.HEAD_ERROR,
                        units.toModel(Dimension.LENGTH, positive(line, 3, "error limit", flow.isMetric() ? 0.3 : 1)))
                .with(Options.SPECIFIC_GRAVITY, positive(line, 4, "specific gravity", 1))
                .with(Options.VISCOSITY, relative ? viscosity * WATER : units.toModel(Dimension.DIFFUSION, viscosity))
                .with(
                        Options.HEAD_LOSS_FORMULA,
                        line.code(6, "head loss formula", 2) == 2
                                ? HeadLossFormula.SWAMEE_JAIN
                                : HeadLossFormula.HAZEN_WILLIAMS);
    }

    /** Zero stands for the usual value. */
    private static double positive(DataLine line, int index, String what, double usual) {
        double value = line.number(index, what, 0);
        if (value < 0) {
            line.expected(index, Message.of("a number of at least 0 for the {0}", Message.of(what)));
        }
        return value > 0 ? value : usual;
    }

    private static Options readFlags(DataLine line, Options options) {
        line.endsAt(5);
        return options.with(Options.LIMITED_OUTPUT, LIMITS.get(line.code(2, "limited output", 2)))
                .with(Options.PAGE_SIZE, line.code(3, "page length", 1_000_000));
    }

    static void writeSystem(Options options, Sheet sheet) {
        Units units = Units.of(options);
        sheet.section(Heading.NETWORK_NAME).single(options.get(Options.DESCRIPTION));
        sheet.section(Heading.SYSTEM)
                .single(
                        SystemUnits.FLOW_UNITS.indexOf(options.get(Options.FLOW_UNIT)),
                        options.get(Options.TRIALS),
                        options.get(Options.ACCURACY),
                        units.fromModel(Dimension.LENGTH, options.get(Options.HEAD_ERROR)),
                        options.get(Options.SPECIFIC_GRAVITY),
                        units.fromModel(Dimension.DIFFUSION, options.get(Options.VISCOSITY)),
                        options.get(Options.HEAD_LOSS_FORMULA).isDarcyWeisbach() ? 2 : 1);
        sheet.section(Heading.SYSTEM_LABELS).text(options.get(Options.TITLE));
    }

    static void writeFlags(Options options, Sheet sheet) {
        int limited = LIMITS.indexOf(options.get(Options.LIMITED_OUTPUT));
        sheet.section(Heading.OPTIONS).single(0, 0, limited, options.get(Options.PAGE_SIZE), 0);
    }

    static @Nullable CellGrid readGrid(DataFile file) {
        CellGrid grid = null;
        for (Passage passage : file.anywhere(Heading.CELL_GRID)) {
            List<DataLine> lines = passage.lines();
            if (lines.isEmpty()) {
                continue;
            }
            DataLine size = lines.get(0);
            // The lines of labels may be blank, so the origin is known by its numbers.
            DataLine last = lines.get(Math.min(4, lines.size() - 1));
            boolean hasOrigin = lines.size() > 1 && Numbers.isNumber(last.text(0));
            List<String> labels = lines.stream()
                    .limit(hasOrigin ? lines.indexOf(last) : 4)
                    .skip(1)
                    .map(line -> line.rest(0))
                    .toList();
            Point origin = hasOrigin
                    ? new Point(last.number(0, "x coordinate"), last.number(1, "y coordinate"))
                    : new Point(0, 0);
            grid = new CellGrid(
                    origin,
                    size.number(1, "width", 0),
                    size.number(2, "height", 0),
                    labels.isEmpty() ? "" : labels.get(0),
                    size.code(0, "flag", 9) != 0);
        }
        return grid != null && grid.hasCells() ? grid : null;
    }

    static void writeGrid(@Nullable CellGrid grid, Sheet sheet) {
        if (grid != null) {
            sheet.section(Heading.CELL_GRID)
                    .single(grid.shown(), grid.width(), grid.height())
                    .single(grid.labels())
                    .single(descriptors(grid, "[xX]\\d|[eE]"))
                    .single(descriptors(grid, "[yY]\\d|[nN]"))
                    .single(grid.origin().x(), grid.origin().y());
        }
    }

    private static String descriptors(CellGrid grid, String ofAxis) {
        return Arrays.stream(grid.labels().split(",", -1))
                .map(String::strip)
                .filter(part -> part.matches(ofAxis))
                .collect(Collectors.joining(","));
    }
}
