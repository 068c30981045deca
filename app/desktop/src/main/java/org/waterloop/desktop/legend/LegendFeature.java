package org.waterloop.desktop.legend;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.colouring.ColourScheme;
import org.waterloop.figures.colouring.LegendLayout;
import org.waterloop.model.Table;

/** Show Legend, Change Legend and Colour Rules. */
public final class LegendFeature {
    private final MapModel map;
    private final ColourCoding colours;
    private final Dialogs dialogs;

    private LegendFeature(MapModel map, Dialogs dialogs) {
        this.map = map;
        this.colours = map.colours();
        this.dialogs = dialogs;
    }

    public static void install(Commands commands, OpenProject project, MapModel map, Dialogs dialogs) {
        LegendFeature feature = new LegendFeature(map, dialogs);
        ColourCoding colours = map.colours();
        colours.onEdit(feature::edit);
        ObservableValue<LegendLayout> layout =
                colours.colouring().map(now -> now.scheme().layout());
        ObservableValue<Boolean> hasLegend =
                colours.colouring().map(now -> !LegendEditor.tables(now).isEmpty());
        commands.add(new Command("legend.rules", MainMenu.VIEW, 312, () -> feature.edit(LegendLayout.Card.RULES))
                .enabledWhen(project.isOpen()));
        commands.add(new Command(
                        "legend.show",
                        MainMenu.VIEW,
                        314,
                        () -> colours.changeLayout(
                                now -> now.withAllShown(!now.hidden().isEmpty())))
                .checkedWhen(layout.map(now -> now.hidden().isEmpty()))
                .enabledWhen(project.isOpen()));
        commands.add(new Command("legend.change", MainMenu.VIEW, 316, () -> feature.edit(LegendLayout.Card.NODES))
                .enabledWhen(project.isOpen().and(BooleanExpression.booleanExpression(hasLegend))));
        commands.add(new Command(
                        "legend.putBack", MainMenu.VIEW, 318, () -> colours.changeLayout(now -> LegendLayout.STANDARD))
                .enabledWhen(project.isOpen()
                        .and(BooleanExpression.booleanExpression(
                                layout.map(now -> !now.places().isEmpty())))));
    }

    private void edit(LegendLayout.Card card) {
        if (card == LegendLayout.Card.RULES) {
            RuleList rules = new RuleList(colours);
            tryOut("legend.rulesTitle", () -> new RulesView(rules), rules.valid());
            return;
        }
        List<Table<?>> tables = LegendEditor.tables(colours.colouring().getValue());
        LegendEditor editor = new LegendEditor(
                colours,
                tables.get(card == LegendLayout.Card.NODES ? 0 : tables.size() - 1),
                map.figure().getValue().content().palette());
        tryOut(
                "legend.changeTitle",
                () -> new LegendView(editor),
                editor.error().map(String::isEmpty));
    }

    /** The map follows the form, and goes back to what it was on Cancel. */
    private void tryOut(String titleKey, Supplier<Node> form, ObservableValue<Boolean> valid) {
        ColourScheme before = colours.scheme();
        if (!dialogs.fillIn(Messages.get(titleKey), form, new SimpleStringProperty(Messages.get("legend.ok")), valid)) {
            colours.change(now -> before.withChoice(now.choice()));
        }
    }
}
