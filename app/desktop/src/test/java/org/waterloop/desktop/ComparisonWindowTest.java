package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.colouring.LegendLayout;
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

        click("#comparison-tables-link");
        replaceText("#comparison-least", "3");
        await(() -> text("#comparison-note").startsWith("1 of "));
        click("#comparison-table .table-row-cell");
        await(() -> window.selection().lead().equals(Optional.of(id)));
        click("#comparison-input");
        await(() -> text("#comparison-note").equals("1 difference"));
        click("#comparison-stop-link");
        await(() -> window.map()
                .legends()
                .getValue()
                .get(LegendLayout.Card.NODES)
                .title()
                .equals("Pressure (m)"));
    }
}
