package org.waterloop.formats;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.model.Action;
import org.waterloop.model.Change;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Control;
import org.waterloop.model.ControlSet;
import org.waterloop.model.Curve;
import org.waterloop.model.Demand;
import org.waterloop.model.Drawing;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Factor;
import org.waterloop.model.Growth;
import org.waterloop.model.Hydrant;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Node;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Premise;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Pump;
import org.waterloop.model.Remarks;
import org.waterloop.model.ReportContent;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Route;
import org.waterloop.model.Rule;
import org.waterloop.model.Scenario;
import org.waterloop.model.Station;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;
import org.waterloop.model.Trigger;
import org.waterloop.model.Value;
import org.waterloop.model.ValueType;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/** Changes a model in any way that a user could, and in some that make it invalid. */
final class RandomEdits {
    private static final List<String> NAMES = List.of(
            "1",
            "2",
            "7",
            "120",
            "01",
            "N1",
            "n1",
            "Den Haag",
            "België",
            "水塔",
            "a;b",
            "[x]",
            "GLOBAL",
            "ALL",
            "5\"",
            "ELDERS",
            "CV");
    private static final List<String> TEXTS =
            List.of("", "plain", "two words", " padded ", "a;b", "say \"hi\" \\n", "[TANKS]", "één €", "AGE", "x.bas");

    private final Random random;
    private Model model;

    RandomEdits(long seed, Model model) {
        this.random = new Random(seed);
        this.model = model;
    }

    Model apply() {
        for (int count = 1 + random.nextInt(8); count > 0; ) {
            try {
                model = edit().applyTo(model);
                count--;
            } catch (ProblemException refused) {
                // Not every random edit fits; the next one may.
                continue;
            }
        }
        return model;
    }

    private <T> T any(List<T> choices) {
        if (choices.isEmpty()) {
            throw new ProblemException(Problem.error("nothing to choose from"));
        }
        return choices.get(random.nextInt(choices.size()));
    }

    private <E extends Enum<E>> E any(Class<E> type) {
        return any(List.of(type.getEnumConstants()));
    }

    private double number() {
        return switch (random.nextInt(5)) {
            case 0 -> random.nextInt(3);
            case 1 -> random.nextInt(2000) / 8.0;
            case 2 -> random.nextDouble();
            case 3 -> random.nextDouble() * Math.pow(10, random.nextInt(20) - 12);
            default -> 100 * random.nextGaussian();
        };
    }

    private String nameIn(Table<?> table) {
        return any(model.all(table)).id();
    }

    private Edit edit() {
        Table<?> table = random.nextBoolean() ? any(List.of(Table.NODES, Table.LINKS)) : any(Table.all());
        return switch (random.nextInt(14)) {
            case 0, 1 -> setOption(any(Options.all()));
            case 2 -> new Edit.Add(table, element(table, any(NAMES)), random.nextInt(12));
            case 3 -> new Edit.Remove(new ElementId(table, nameIn(table)));
            case 4 -> new Edit.Rename(new ElementId(table, nameIn(table)), any(NAMES));
            case 5 -> new Edit.Replace(table, element(table, nameIn(table)));
            case 6 -> move(table, any(model.all(table)));
            case 7 -> new Edit.SetControls(change(model.controls(), this::control));
            case 8 -> new Edit.SetRules(change(model.rules(), this::rule));
            case 9 -> new Edit.SetDrawing(drawing(model.drawing()));
            default -> setField(table, any(model.all(table)));
        };
    }

    private Edit move(Table<?> table, Element element) {
        return new Edit.Batch(List.of(
                new Edit.Remove(new ElementId(table, element.id())), new Edit.Add(table, element, random.nextInt(8))));
    }

    private <T> List<T> change(List<T> items, Supplier<T> fresh) {
        List<T> changed = new ArrayList<>(items);
        T item = !changed.isEmpty() && random.nextBoolean()
                ? changed.remove(random.nextInt(changed.size()))
                : fresh.get();
        if (random.nextInt(4) > 0) {
            changed.add(random.nextInt(changed.size() + 1), item);
        }
        return changed;
    }

    private <V> Edit setOption(Option<V> option) {
        return new Edit.SetOption<>(option, random.nextInt(5) == 0 ? null : value(option.type()));
    }

    private Edit setField(Table<?> table, Element element) {
        return setField(new ElementId(table, element.id()), any(Fields.of(element)));
    }

    private <V> Edit setField(ElementId id, Field<V> field) {
        return new Edit.SetField<>(
                id, field, field.isOptional() && random.nextInt(3) == 0 ? null : value(field.type()));
    }

    private <V> V value(ValueType<V> typed) {
        ValueType<?> type = typed;
        Object value;
        if (type instanceof ValueType.Decimal) {
            value = number();
        } else if (type instanceof ValueType.Whole) {
            value = random.nextInt(random.nextBoolean() ? 3 : 3000);
        } else if (type instanceof ValueType.Time) {
            value = time();
        } else if (type instanceof ValueType.Text text) {
            value = any(TEXTS) + (text.manyLines() && random.nextBoolean() ? "\n" + any(TEXTS) : "");
        } else if (type instanceof ValueType.Choice<?> choice) {
            value = any(choice.choices());
        } else if (type instanceof ValueType.Reference reference) {
            value = nameIn(reference.table());
        } else {
            value = type instanceof ValueType.Flag ? random.nextBoolean() : report();
        }
        return typed.javaType().cast(value);
    }

    private Duration time() {
        return Duration.ofSeconds(random.nextBoolean() ? 1800L * random.nextInt(47) : random.nextInt(200_000));
    }

    private ReportContent report() {
        ReportContent.Column column = new ReportContent.Column(
                any(ReportContent.Variable.class), random.nextBoolean(), random.nextInt(5), null, number());
        return new ReportContent(
                random.nextBoolean(),
                List.of(nameIn(Table.NODES)),
                false,
                List.of(nameIn(Table.LINKS)),
                List.of(column));
    }

    private List<Point> points() {
        double step = 0.001 + random.nextDouble();
        int start = random.nextInt(2);
        return IntStream.range(start, start + 1 + random.nextInt(4))
                .mapToObj(index -> new Point(index * step, 50 - index * index * step))
                .toList();
    }

    private Element element(Table<?> table, String name) {
        if (table.type() == Node.class) {
            return any(List.of(
                    Junction.of(name, number()),
                    Junction.of(
                                    name,
                                    1,
                                    Demand.of(number()),
                                    Demand.of(number()).withGroup(any(TEXTS)))
                            .withPosition(new Point(number(), number())),
                    Reservoir.of(name, number()),
                    Tank.of(name, number(), new TankLevels(40, 35, 45), TankShape.cylinder(8))));
        }
        if (table.type() == Link.class) {
            return link(name)
                    .withRoute(new Route(
                            nameIn(Table.NODES), nameIn(Table.NODES), random.nextBoolean() ? List.of() : points()));
        }
        if (table.type() == Pattern.class) {
            return Pattern.of(
                    name,
                    IntStream.range(0, random.nextInt(30))
                            .mapToDouble(index -> number())
                            .toArray());
        }
        if (table.type() == Curve.class) {
            return Curve.of(
                    name,
                    any(List.of(
                            new Curve.Polyline(points()),
                            new Curve.PowerLaw(points()),
                            new Curve.Storage(points(), random.nextBoolean()),
                            new Curve.Formula(List.of(new Curve.Piece(0, 0.1, -900, number(), 40))))));
        }
        if (table.type() == IsolationValve.class) {
            return IsolationValve.of(name, nameIn(Table.LINKS), any(List.of(IsolationValve.End.values())));
        }
        if (List.of(Table.GROUPS, Table.CONTROL_SETS, Table.STATIONS, Table.SITUATIONS, Table.SCENARIOS)
                .contains(table)) {
            return planning(table, name);
        }
        return table.type() == Factor.class
                ? Factor.of(name, random.nextDouble())
                : new Growth(name, List.of(new Growth.Period(2000, number())), Remarks.NONE);
    }

    private Element planning(Table<?> table, String name) {
        return Stream.<Element>of(
                        NodeGroup.of(name),
                        ControlSet.of(name),
                        Station.of(name, any(Station.Kind.class), any(NAMES)),
                        ChangeSituation.of(
                                name, time(), new NewValue(any(NewValue.Kind.class), nameIn(Table.LINKS), number())),
                        Scenario.of(
                                name,
                                new Change.OfField(
                                        ElementId.link(nameIn(Table.LINKS)), "diameter", new Value.Decimal(number())),
                                new Change.OfOption("title", new Value.Text(any(TEXTS))),
                                new Change.Put(Table.NODES, element(Table.NODES, any(NAMES))),
                                new Change.Removal(ElementId.node(nameIn(Table.NODES)))))
                .filter(table.type()::isInstance)
                .findFirst()
                .orElseThrow();
    }

    private Link link(String name) {
        return switch (random.nextInt(5)) {
            case 0 -> Pump.ofPower(name, "", "", 5000);
            case 1 -> Pump.of(name, "", "", nameIn(Table.PUMP_CURVES));
            case 2 -> Hydrant.of(name, "", "", nameIn(Table.HYDRANT_CURVES));
            case 3 -> Valve.of(name, "", "", any(ValveType.class), 0.1, random.nextDouble());
            default -> Pipe.of(name, "", "", 100, 0.1, random.nextDouble());
        };
    }

    private Action action() {
        return any(List.of(
                new Action.SetStatus(nameIn(Table.LINKS), any(LinkStatus.class)),
                new Action.SetSetting(nameIn(Table.LINKS), number()),
                new Action.SetHead(nameIn(Table.NODES), number())));
    }

    private Control control() {
        Trigger.Side side = any(Trigger.Side.class);
        Trigger trigger = any(List.of(
                new Trigger.AtTime(time()),
                new Trigger.AtClockTime(time()),
                new Trigger.Head(nameIn(Table.NODES), side, number()),
                new Trigger.Pressure(nameIn(Table.NODES), side, number()),
                new Trigger.Flow(nameIn(Table.LINKS), side, number())));
        return new Control(action(), trigger, random.nextInt(4) > 0, any(TEXTS));
    }

    private Premise premise() {
        Premise.Relation relation = any(Premise.Relation.class);
        return any(List.of(
                new Premise.OfNode(nameIn(Table.NODES), any(Premise.NodeVariable.class), relation, number()),
                new Premise.OfLink(nameIn(Table.LINKS), any(Premise.LinkVariable.class), relation, number()),
                new Premise.OfStatus(nameIn(Table.LINKS), random.nextBoolean(), any(LinkStatus.class)),
                new Premise.OfSystem(any(Premise.SystemVariable.class), relation, time().toSeconds())));
    }

    private Rule rule() {
        return new Rule(
                any(NAMES),
                List.of(List.of(premise(), premise()), List.of(premise())),
                List.of(action()),
                random.nextBoolean() ? List.of() : List.of(action()),
                random.nextInt(2),
                random.nextBoolean());
    }

    private Drawing drawing(Drawing drawing) {
        return any(List.of(
                drawing.withLines(change(drawing.lines(), this::points)),
                drawing.withLabels(change(
                        drawing.labels(),
                        () -> new Drawing.Label(new Point(1, number()), any(TEXTS), nameIn(Table.NODES)))),
                drawing.withBackdrop(new Drawing.Backdrop(any(TEXTS), null, null, new Point(number(), 0), "Feet"))));
    }
}
