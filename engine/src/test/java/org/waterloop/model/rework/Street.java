package org.waterloop.model.rework;

import java.util.List;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Demand;
import org.waterloop.model.Drawing;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Premise;
import org.waterloop.model.QualityKind;
import org.waterloop.model.ReportContent;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.ValveType;

/** A fixed head R and the junctions A, B and C along three sides of a block of 400 by 300 m. */
final class Street {
    static final Template TEMPLATE = new Template("N", "L", 0.1, 0.0001, ValveType.PRV);

    /** BC was surveyed at 450 m, and the other pipes are as long as they are drawn. */
    static final Model MODEL = Model.builder()
            .add(Reservoir.of("R", 50).withPosition(new Point(0, 0)))
            .add(Junction.of("A", 2).withPosition(new Point(400, 0)))
            .add(Junction.of("B", 8, Demand.of(0.001)).withPosition(new Point(400, 300)))
            .add(Junction.of("C", 4).withPosition(new Point(0, 300)))
            .add(Pipe.of("RA", "R", "A", 400, 0.3, 0.0002))
            .add(Pipe.of("AB", "A", "B", 300, 0.2, 0.0002))
            .add(Pipe.of("BC", "B", "C", 450, 0.2, 0.0002))
            .build();

    /** The same, with its nodes and links named everywhere they can be. */
    static final Model REFERRED_TO = MODEL.withControls(List.of(
                    Control.of(close("RA"), new Trigger.Pressure("C", Trigger.Side.BELOW, 5)),
                    Control.of(close("RA"), new Trigger.Flow("AB", Trigger.Side.ABOVE, 0.5))))
            .withRules(List.of(
                    new Rule("either", List.of(List.of(low("C"), low("A"))), List.of(close("RA")), List.of(), 0, true),
                    new Rule(
                            "both",
                            List.of(List.of(low("C")), List.of(low("A"))),
                            List.of(close("RA")),
                            List.of(),
                            0,
                            true),
                    new Rule("idle", List.of(List.of(low("A"))), List.of(close("BC")), List.of(), 0, true)))
            .withDrawing(Drawing.EMPTY.withLabels(List.of(new Drawing.Label(new Point(5, 305), "School", "C"))))
            .withAll(Table.ISOLATION_VALVES, List.of(IsolationValve.of("V1", "RA", IsolationValve.End.END)))
            .with(Options.QUALITY, QualityKind.TRACE)
            .with(Options.TRACE_NODE, "C")
            .with(
                    Options.REPORT_CONTENT,
                    ReportContent.NONE.withNodes(List.of("A", "C")).withLinks(List.of("BC")));

    private Street() {}

    static Action close(String link) {
        return new Action.SetStatus(link, LinkStatus.CLOSED);
    }

    static Premise low(String node) {
        return new Premise.OfNode(node, Premise.NodeVariable.PRESSURE, Premise.Relation.BELOW, 5);
    }

    static Pipe pipe(Model model, String name) {
        return (Pipe) model.links().get(name);
    }

    static Spot at(String node) {
        return new Spot.AtNode(node, MODEL.nodes().get(node).position());
    }

    static Spot on(String pipe, double x, double y) {
        return new Spot.OnPipe(pipe, new Point(x, y));
    }

    static Spot free(double x, double y) {
        return new Spot.Free(new Point(x, y));
    }
}
