package org.waterloop.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The units of one model: the one place that knows how its numbers are shown and written. */
public final class Units {
    private static final double DAY = Times.DAY;

    private final Map<Dimension, Unit> units = new EnumMap<>(Dimension.class);

    private Units(Options options) {
        for (Dimension dimension : Dimension.values()) {
            units.put(dimension, choose(dimension, options));
        }
    }

    public static Units of(Options options) {
        return new Units(options);
    }

    public Unit unit(Dimension dimension) {
        return Objects.requireNonNull(units.get(dimension));
    }

    /** From the unit that users see to SI. */
    public double toModel(Dimension dimension, double shown) {
        return unit(dimension).toModel(shown);
    }

    /** From SI to the unit that users see. */
    public double fromModel(Dimension dimension, double value) {
        return unit(dimension).fromModel(value);
    }

    /** What a control, a rule or a result means by the setting of this link. */
    public static Dimension settingOf(Link link) {
        if (link instanceof Valve valve) {
            return valve.type().setting();
        }
        return link instanceof Pipe ? Dimension.ROUGHNESS : Dimension.NONE;
    }

    private static Unit choose(Dimension dimension, Options options) {
        boolean metric = options.get(Options.FLOW_UNIT).isMetric();
        Unit length = metric ? Unit.METRE : Unit.FOOT;
        double side = length.size();
        return switch (dimension) {
            case NONE, COORDINATE -> Unit.NONE;
            case SHARE -> new Unit("%", 0.01);
            case LENGTH -> length;
            case DIAMETER -> metric ? new Unit("mm", 0.001) : new Unit("in", 0.0254);
            case PRESSURE -> options.get(Options.PRESSURE_UNIT).unit(options.get(Options.SPECIFIC_GRAVITY));
            case FLOW -> options.get(Options.FLOW_UNIT).unit();
            case VELOCITY -> new Unit(length.symbol() + "/s", side);
            case VOLUME -> new Unit(length.symbol() + "³", side * side * side);
            case GRADIENT -> new Unit(metric ? "m/km" : "ft/1000 ft", 0.001);
            case ROUGHNESS ->
                options.get(Options.HEAD_LOSS_FORMULA).isDarcyWeisbach()
                        ? new Unit(metric ? "mm" : "0.001 ft", side / 1000)
                        : Unit.NONE;
            case POWER -> metric ? Unit.KILOWATT : new Unit("hp", 745.7);
            case ELECTRIC_POWER -> Unit.KILOWATT;
            case TIME -> Unit.HOUR;
            case DIFFUSION -> new Unit(length.symbol() + "²/s", side * side);
            case EMITTER -> emitter(options, metric);
            case CRACK_AREA -> new Unit("mm²/100 " + length.symbol(), 1e-8 / side);
            case CRACK_EXPANSION -> new Unit("mm²/m/100 " + length.symbol(), 1e-8 / side);
            case QUALITY -> new Unit(quality(options), 1);
            case QUALITY_RATE -> new Unit(quality(options) + "/d", 1 / DAY);
            case MASS_FLOW -> new Unit(mass(options) + "/min", 1.0 / 60);
            case BULK_COEFFICIENT -> new Unit("1/d", 1 / DAY);
            case WALL_COEFFICIENT ->
                options.get(Options.WALL_ORDER) == 0
                        ? new Unit(mass(options) + "/" + length.symbol() + "²/d", 1 / (side * side * DAY))
                        : new Unit(length.symbol() + "/d", side / DAY);
        };
    }

    /** Per metre or per psi, whatever the unit of pressure. */
    private static Unit emitter(Options options, boolean metric) {
        Unit flow = options.get(Options.FLOW_UNIT).unit();
        Unit pressure = metric ? Unit.METRE : PressureUnit.PSI.unit(options.get(Options.SPECIFIC_GRAVITY));
        return new Unit(
                flow.symbol() + " @ 1 " + pressure.symbol(),
                flow.size() / Math.pow(pressure.size(), options.get(Options.EMITTER_EXPONENT)));
    }

    private static String quality(Options options) {
        return switch (options.get(Options.QUALITY)) {
            case NONE, CHEMICAL -> options.get(Options.CHEMICAL_UNIT);
            case AGE -> "h";
            case TRACE -> "%";
        };
    }

    private static String mass(Options options) {
        String concentration = options.get(Options.CHEMICAL_UNIT);
        int slash = concentration.indexOf('/');
        return slash < 0 ? concentration : concentration.substring(0, slash);
    }
}
