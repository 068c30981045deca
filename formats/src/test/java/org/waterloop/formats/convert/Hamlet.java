package org.waterloop.formats.convert;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.model.Action;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Control;
import org.waterloop.model.ControlSet;
import org.waterloop.model.Curve;
import org.waterloop.model.Demand;
import org.waterloop.model.Factor;
import org.waterloop.model.Growth;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Premise;
import org.waterloop.model.Pump;
import org.waterloop.model.Remarks;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/** A small network, and variants of it that each have something that ALEID or EPANET lacks. */
final class Hamlet {
    private static final double CMH = 1 / 3600.0;

    private Hamlet() {}

    static Model plain() {
        return Model.builder()
                .add(Junction.of("A", 2, Demand.of(20 * CMH).withPattern("1")))
                .add(Junction.of("B", 4, Demand.of(15 * CMH).withPattern("1").withGroup("shops")))
                .add(Junction.of("C", 3, Demand.of(10 * CMH)))
                .add(Reservoir.of("R", 5))
                .add(Tank.of("T", 20, new TankLevels(33, 25, 45), TankShape.cylinder(14)))
                .add(Pipe.of("AB", "A", "B", 600, 0.15, 1e-4))
                .add(Pipe.of("BC", "B", "C", 500, 0.1, 1e-4))
                .add(Pipe.of("AC", "A", "C", 700, 0.1, 1e-4))
                .add(Pipe.of("BT", "B", "T", 400, 0.15, 1e-4))
                .add(Pump.of("P", "R", "A", "1"))
                .add(Table.PATTERNS, Pattern.of("1", 0.4, 0.6, 1.5, 1.2, 1.4, 0.9))
                .add(Table.PUMP_CURVES, Curve.through("1", flow(0, 45), flow(40, 39), flow(80, 24), flow(120, 2)))
                .set(Options.HEAD_LOSS_FORMULA, HeadLossFormula.SWAMEE_JAIN)
                .set(Options.PATTERN_STEP, hours(4))
                .set(Options.STOP, hours(36))
                .set(Options.ACCURACY, 1e-5)
                .build();
    }

    static Map<String, Model> variants() {
        Map<String, Model> all = new LinkedHashMap<>();
        all.put("factors", factors());
        all.put("hydrant", hydrant());
        all.put("valves", valves());
        all.put("tank", tank());
        all.put("situations", situations());
        all.put("sets", sets());
        all.put("cycles", situations().with(Options.STOP, hours(18)).with(Options.CYCLES, 2));
        all.put(
                "late",
                factors().with(Options.START, hours(10)).withControls(List.of(at(3, close("AC")), at(20, open("AC")))));
        all.put("epanet", epanet());
        return all;
    }

    static Model factors() {
        Demand demand = new Demand(20 * CMH, "1", "1", "1", "1", "1", "");
        return plain().with(Junction.of("A", 2, demand, Demand.of(9 * CMH).withGroup("planned")))
                .with(Table.DAY_FACTORS, Pattern.of("1", 1.1, 0.7))
                .with(Table.LEAKAGES, Factor.of("1", 0.2))
                .with(Table.CORRECTIONS, Factor.of("1", 0.9))
                .with(Table.GROWTHS, new Growth("1", List.of(new Growth.Period(2020, 0.02)), Remarks.NONE))
                .with(Table.GROUPS, NodeGroup.of("planned").withActive(false))
                .with(Options.YEAR, 2030);
    }

    /** The hydrant needs 5 m to open, and is still open when the head in the street drops below its outlet. */
    static Model hydrant() {
        Curve.Piece loss = new Curve.Piece(0, 90 * CMH, 0.01 / (CMH * CMH), 0, 5);
        Curve.Piece gain = new Curve.Piece(0, 120 * CMH, -0.003 / (CMH * CMH), 0.02 / CMH, 45);
        return plain().with(Reservoir.of("AIR", 4))
                .with(Hydrant.of("H", "C", "AIR", "1").withStatus(LinkStatus.CLOSED))
                .with(Table.HYDRANT_CURVES, Curve.of("1", new Curve.Formula(List.of(loss))))
                .with(Table.PUMP_CURVES, Curve.of("1", new Curve.Formula(List.of(gain))))
                .withControls(List.of(
                        at(6, open("H")),
                        at(15, new Action.SetHead("AIR", 30)),
                        at(20, new Action.SetHead("AIR", 60))));
    }

    private static Model valves() {
        return plain().with(Junction.of("D", 6, Demand.of(5 * CMH)))
                .with(Junction.of("E", 1, Demand.of(4 * CMH)))
                .with(Valve.of("V", "T", "D", ValveType.PRV, 0.1, 24))
                .with(Valve.of("W", "D", "E", ValveType.PRV, 0.1, 18))
                .with(Pipe.of("AC", "A", "C", 700, 0.1, 0).withCheckValve(true))
                .withControls(List.of(at(8, close("AC")), at(12, new Action.SetSetting("W", 15))))
                .with(Options.SETTINGS_ARE_HEADS, true);
    }

    private static Model tank() {
        Curve.Shape shape = new Curve.Storage(List.of(new Point(25, 0), new Point(33, 900), new Point(45, 3500)), true);
        return plain().with(Tank.of("T", 30, new TankLevels(33, 25, 45), TankShape.curve("1"))
                        .withInflow(12 * CMH))
                .with(Table.VOLUME_CURVES, Curve.of("1", shape))
                .withControls(List.of(
                        Control.of(close("P"), new Trigger.Pressure("T", Trigger.Side.ABOVE, 4)),
                        Control.of(open("P"), new Trigger.Head("T", Trigger.Side.BELOW, 32.5))));
    }

    static Model situations() {
        return plain().with(
                        Table.SITUATIONS,
                        ChangeSituation.of(
                                "fire",
                                hours(7),
                                new NewValue(NewValue.Kind.DEMAND, "C", 40 * CMH),
                                NewValue.of(NewValue.Kind.TOGGLE, "AC")))
                .with(
                        Table.SITUATIONS,
                        ChangeSituation.of(
                                        "market",
                                        hours(10),
                                        new NewValue(NewValue.Kind.GROUP_FACTOR, "shops", 2),
                                        new NewValue(NewValue.Kind.HEAD, "R", 8),
                                        new NewValue(NewValue.Kind.SPEED, "P", 1.1),
                                        NewValue.of(NewValue.Kind.TOGGLE, "AC"),
                                        new NewValue(NewValue.Kind.TANK_INFLOW, "T", -6 * CMH))
                                .withDemandFactor(1.2))
                .with(Options.DEMAND_MULTIPLIER, 1.1);
    }

    private static Model sets() {
        Premise late = new Premise.OfSystem(Premise.SystemVariable.CLOCK_TIME, Premise.Relation.AT_LEAST, 14 * 3600);
        Rule rule = new Rule("rest", List.of(List.of(late)), List.of(close("P")), List.of(open("P")), 0, true, "night");
        return plain().with(Table.CONTROL_SETS, ControlSet.of("night").withActive(false))
                .withRules(List.of(rule))
                .withControls(List.of(
                        at(2, close("BC")).withSet("night"), at(11, close("AC")).withSet("night")))
                .with(
                        Table.SITUATIONS,
                        ChangeSituation.of("on", hours(9), NewValue.of(NewValue.Kind.CONTROL_SET_ON, "night")));
    }

    /** With what ALEID lacks. */
    static Model epanet() {
        Premise full = new Premise.OfSystem(Premise.SystemVariable.CLOCK_TIME, Premise.Relation.AT_LEAST, 20 * 3600);
        return plain().with(Reservoir.of("R", 5).withHeadPattern("tide"))
                .with(Junction.of("Church street; north side, number 12", 3, Demand.of(CMH))
                        .withEmitter(0.5 * CMH))
                .with(Junction.of("a", 3, Demand.of(CMH)))
                .with(Valve.of("gate", "C", "Church street; north side, number 12", ValveType.PCV, 0.05, 0.4)
                        .withMinorLoss(3))
                .with(Pipe.of("ab", "A", "a", 100, 0.1, 1e-4))
                .with(Pump.of("P", "R", "A", "1").withSpeedPattern("speeds"))
                .with(
                        Table.PUMP_CURVES,
                        Curve.of("1", new Curve.PowerLaw(List.of(flow(0, 45), flow(50, 36), flow(100, 14)))))
                .with(Table.EFFICIENCY_CURVES, Curve.through("1", flow(0, 0.1), flow(60, 0.8)))
                .with(Table.PATTERNS, Pattern.of("tide", 1, 1.4, 0.8))
                .with(Table.PATTERNS, Pattern.of("speeds", 1, 1.1))
                .withControls(List.of(Control.of(close("AC"), new Trigger.AtClockTime(hours(9))), at(13, open("AC"))))
                .withRules(List.of(new Rule(
                        "evening", List.of(List.of(full)), List.of(close("AB")), List.of(open("AB")), 0, true)))
                .with(Options.DEFAULT_PATTERN, "1")
                .with(Options.DEMAND_MULTIPLIER, 0.9)
                .with(Options.PATTERN_START, hours(4))
                .with(Options.CLOCK_START, hours(2));
    }

    private static Point flow(double cubicMetresAnHour, double value) {
        return new Point(cubicMetresAnHour * CMH, value);
    }

    private static Duration hours(int hours) {
        return Duration.ofHours(hours);
    }

    private static Control at(int hour, Action action) {
        return Control.of(action, new Trigger.AtTime(hours(hour)));
    }

    private static Action open(String link) {
        return new Action.SetStatus(link, LinkStatus.OPEN);
    }

    private static Action close(String link) {
        return new Action.SetStatus(link, LinkStatus.CLOSED);
    }
}
