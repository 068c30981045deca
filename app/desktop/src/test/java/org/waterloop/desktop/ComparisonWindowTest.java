package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.figures.colouring.LegendLayout;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.colouring.Shade;
import org.waterloop.figures.colouring.Shading;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.NodeFields;

class ComparisonWindowTest extends WindowFixture {
    @Test
    void anEditIsComparedWithTheRunBeforeIt() throws IOException {
        openCopyOf("zuiddorp/ZUIDDORP.PRO");
        calculate();
        robot.push(KeyCode.CONTROL, KeyCode.K).write("Keep Run as Reference", 0).push(KeyCode.ENTER);
        await(() -> text("#comparison-banner").startsWith("This is the reference"));
        Junction junction = onFxThread(() -> window.project().model().getValue().nodes().stream()
                .filter(Junction.class::isInstance)
                .map(Junction.class::cast)
                .findFirst()
                .orElseThrow());
        ElementId id = ElementId.node(junction.id());
        robot.interact(() -> window.project()
                .apply("Lower", new Edit.SetField<>(id, NodeFields.ELEVATION, junction.elevation() - 3)));
        calculate();
        await(() -> text("#comparison-banner").endsWith("is compared with Kept run 1"));
        assertThat(onFxThread(() -> window.map()
                        .legends()
                        .getValue()
                        .get(LegendLayout.Card.NODES)
                        .title()))
                .isEqualTo("Pressure, difference (m)");

        differencesAreUntickedUnderOtherColours(junction);

        click("#comparison-tables-link");
        await(() -> text("#comparison-note").startsWith("1,"));
        TableView<?> table = robot.lookup("#comparison-table").query();
        robot.interact(() -> sortByName(table));
        replaceText("#comparison-least", "3");
        await(() -> text("#comparison-note").startsWith("1 of "));
        assertThat(table.getSortOrder()).hasSize(1);
        click("#comparison-table .table-row-cell");
        await(() -> window.selection().lead().equals(Optional.of(id)));
        click("#comparison-input");
        await(() -> text("#comparison-note").equals("1 difference"));
        dialogs.file = folder.resolve("pressure.csv");
        robot.push(KeyCode.CONTROL, KeyCode.G);
        await(() -> robot.lookup("#graph-quantity")
                .tryQuery()
                .filter(javafx.scene.Node::isVisible)
                .isPresent());
        robot.push(KeyCode.CONTROL, KeyCode.K).write("Export Graph Data", 0).push(KeyCode.ENTER);
        await(() -> Files.exists(dialogs.file));
        assertThat(Files.readAllLines(dialogs.file))
                .hasSize(1 + 49)
                .first()
                .asString()
                .contains("Time (h)", junction.id() + " in Kept run 1: Pressure (m)");
        click("#comparison-stop-link");
        await(() -> window.map()
                .legends()
                .getValue()
                .get(LegendLayout.Card.NODES)
                .title()
                .equals("Pressure (m)"));
    }

    private void differencesAreUntickedUnderOtherColours(Junction junction) {
        CheckBox differences = robot.lookup("#comparison-on-map").query();
        ColourCoding colours = window.map().colours();
        Overlay fire = Overlay.ofNodes(Shading.titled("Fire").with(Shade.bad("Fails"), List.of(junction.id())));
        robot.interact(() -> colours.cover(this, fire, () -> colours.cover(this, Overlay.NONE, () -> {})));
        assertThat(differences.isSelected()).isFalse();
        click("#comparison-on-map");
        await(() ->
                differences.isSelected() && colours.shown().getValue().overlay().isEmpty());
    }

    private static <T> void sortByName(TableView<T> table) {
        table.getSortOrder().add(table.getColumns().get(0));
    }
}
