package org.waterloop.hydraulics.law;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.LinkFields;

/** The roughnesses that give the same head loss under another formula. They can agree at one velocity only. */
public final class EquivalentRoughness {
    /** Metres per second. */
    public static final double VELOCITY = 1;

    private static final MathContext DIGITS = new MathContext(3);
    private static final int HALVINGS = 24;

    private record Bore(double diameter, double roughness) {}

    private EquivalentRoughness() {}

    /** Sets the formula and converts every pipe, but for those with a diameter or roughness that cannot be right. */
    public static Edit convert(Model model, HeadLossFormula formula) {
        Options before = model.options();
        Options after = before.with(Options.HEAD_LOSS_FORMULA, formula);
        Unit unit = Units.of(after).unit(Dimension.ROUGHNESS);
        Map<Bore, Double> known = new HashMap<>();
        List<Edit> edits = new ArrayList<>(List.of(new Edit.SetOption<>(Options.HEAD_LOSS_FORMULA, formula)));
        for (Link link : model.links()) {
            if (link instanceof Pipe pipe && pipe.diameter() > 0 && pipe.roughness() >= 0) {
                double roughness = known.computeIfAbsent(
                        new Bore(pipe.diameter(), pipe.roughness()),
                        bore -> rounded(search(bore.diameter(), loss(bore, before), after), unit));
                edits.add(new Edit.SetField<>(ElementId.link(pipe.id()), LinkFields.ROUGHNESS, roughness));
            }
        }
        return new Edit.Batch(edits);
    }

    private static double rounded(double roughness, Unit unit) {
        return unit.toModel(new BigDecimal(unit.fromModel(roughness), DIGITS).doubleValue());
    }

    /** Ends at a bound where the formula cannot be as smooth or as rough as is asked. */
    private static double search(double diameter, double wantedLoss, Options options) {
        HeadLossFormula formula = options.get(Options.HEAD_LOSS_FORMULA);
        boolean falling = formula == HeadLossFormula.HAZEN_WILLIAMS;
        double smooth = falling ? 1000 : 1e-6;
        double rough = falling ? 1 : formula.isDarcyWeisbach() ? diameter : 1;
        for (int step = 0; step < HALVINGS; step++) {
            double middle = Math.sqrt(smooth * rough);
            if (loss(new Bore(diameter, middle), options) < wantedLoss) {
                smooth = middle;
            } else {
                rough = middle;
            }
        }
        return smooth;
    }

    private static double loss(Bore bore, Options options) {
        double[] loss = new double[1];
        Friction.of(List.of(Pipe.of("", "", "", 1000, bore.diameter(), bore.roughness())), options)
                .evaluate(0, 1, new double[] {VELOCITY * Physics.area(bore.diameter())}, loss, new double[1]);
        return loss[0];
    }
}
