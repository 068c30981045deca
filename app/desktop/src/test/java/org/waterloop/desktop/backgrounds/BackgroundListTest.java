package org.waterloop.desktop.backgrounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.library.LibraryFixture;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.map.UnseenMap;
import org.waterloop.model.Background;
import org.waterloop.model.CellGrid;
import org.waterloop.model.Corners;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.edit.Edit;
import org.waterloop.workspace.Workspace;

class BackgroundListTest extends LibraryFixture {
    private static final Corners BY_WORLD_FILE = Corners.upright(new Point(1000, 4900), new Point(1200, 5000));

    @TempDir
    Path elsewhere;

    private MapModel map;
    private BackgroundList list;

    @BeforeEach
    void addAPicture() throws IOException {
        map = UnseenMap.of(outcome.situation(), selection);
        list = new BackgroundList(desk, map, new BackgroundLoading(project, map.underlay(), jobs), jobs, dialogs);
        Files.writeString(elsewhere.resolve("town.pgw"), "2\n0\n0\n-2\n1001\n4999\n");
        add("town.png");
    }

    private void add(String name) throws IOException {
        dialogs.file = elsewhere.resolve(name);
        ImageIO.write(new BufferedImage(100, 50, BufferedImage.TYPE_INT_RGB), "png", dialogs.file.toFile());
        list.add();
        jobs.finish();
    }

    private Corners corners() {
        return list.page().getValue().picture().orElseThrow().picture().corners();
    }

    @Test
    void aPictureIsCopiedInPlacedByItsWorldFileSavedAndUndone() {
        assertThat(file.resolveSibling("town.png")).exists();
        assertThat(corners()).isEqualTo(BY_WORLD_FILE);
        project.undo();
        assertThat(list.page().getValue().all()).isEmpty();
        project.redo();
        assertSurvivesSaving(Model::drawing);
    }

    @Test
    void aBadFileIsRefusedAndNotCopied() throws IOException {
        dialogs.file = Files.writeString(elsewhere.resolve("bad.png"), "text");
        list.add();
        jobs.finish();
        assertThat(dialogs.told.toString()).contains("no PNG");
        assertThat(file.resolveSibling("bad.png")).doesNotExist();
        assertThat(model().drawing().backgrounds()).hasSize(1);
    }

    @Test
    void typedSizesKeepTheLowerLeftCorner() {
        List<String> typed = List.of("10", "20", "400", "300");
        for (int index = 0; index < typed.size(); index++) {
            new Input<>(BackgroundSlots.place(list).get(index), project).enter(typed.get(index));
        }
        assertThat(corners()).isEqualTo(Corners.upright(new Point(10, 20), new Point(410, 320)));
        assertThat(lastStep()).contains("Height", "town.png");
    }

    @Test
    void theChosenOneMovesAndGoes() throws IOException {
        add("other.png");
        list.move(-1);
        assertThat(model().drawing().backgrounds())
                .extracting(Background::file)
                .containsExactly("other.png", "town.png");
        list.remove();
        assertThat(model().drawing().backgrounds()).extracting(Background::file).containsExactly("town.png");
    }

    @Test
    void threePointsPlaceItOnceAllAreGiven() {
        ThreePoints points = new ThreePoints(list, map);
        points.clickPicture(new Point(0, 0));
        points.click(new Pointer(0, 0, new Point(0, 50), false, Optional::empty));
        points.apply();
        assertThat(refusal()).isEqualTo("Click point 2 in the picture");
        points.clickPicture(new Point(0.5, 0));
        points.pairs().get(1).x().set("40");
        points.pairs().get(1).y().set("50");
        points.clickPicture(new Point(0, 0.5));
        points.click(new Pointer(0, 0, new Point(0, 25), false, Optional::empty));
        points.apply();
        assertThat(corners()).isEqualTo(Corners.upright(new Point(0, 0), new Point(80, 50)));
        assertThat(map.tool().getValue()).isEqualTo(map.standardTool());
    }

    @Test
    void saveAsTakesThePictureAlongAndTheMapKeepsIt() throws IOException {
        Path target = Files.createDirectory(elsewhere.resolve("copy")).resolve("COPY.PRO");
        project.switchTo(Workspace.write(project.workspace().orElseThrow().copyAs(target), home));
        jobs.finish();
        assertThat(target.resolveSibling("town.png")).hasSameBinaryContentAs(file.resolveSibling("town.png"));
        assertThat(corners()).isEqualTo(BY_WORLD_FILE);
    }

    @Test
    void aCellIsFoundByItsLabelAndStepsGoFromCellToCell() {
        project.apply(
                "grid",
                new Edit.SetDrawing(model().drawing().withGrid(new CellGrid(new Point(0, 0), 100, 50, "", true))));
        Cells cells = new Cells(project, map);
        cells.find("b1").orElseThrow().show().run();
        assertThat(map.camera().viewport().getValue().centre()).isEqualTo(new Point(150, 25));
        map.camera().step(0, -1);
        map.camera().step(1, 0);
        assertThat(cells.at(map.camera().viewport().getValue().centre())
                        .orElseThrow()
                        .name())
                .isEqualTo("A-1");
        assertSurvivesSaving(Model::drawing);

        Input<?> labels = new Input<>(cells.slots().get(5), project);
        labels.enter("x2");
        assertThat(labels.refusal().getValue()).contains("one x and one y");
    }

    @Test
    void aNewPictureGoesUnderTheLinesOfAGisFile() throws IOException {
        dialogs.file = Files.writeString(
                elsewhere.resolve("well.geojson"), "{\"type\": \"Point\", \"coordinates\": [500, 600]}");
        list.add();
        jobs.finish();
        list.restyle(vectors -> vectors.withColour(0xff0000));
        add("other.png");
        assertThat(model().drawing().backgrounds())
                .extracting(Background::file)
                .containsExactly("town.png", "other.png", "well.geojson");
        assertThat(model().drawing().backgrounds())
                .endsWith(Background.Vectors.of("well.geojson").withColour(0xff0000));
        assertSurvivesSaving(Model::drawing);
    }
}
