package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Options;

class WindowTest extends WindowFixture {
    private static final String TOWN = "zuiddorp/ZUIDDORP.PRO";
    private static final String VILLAGE_FEED = "LOD001";
    private static final String VILLAGE_NODE = "OD001";

    @Test
    void aNarrowerFeedLowersThePressureAndReachesTheFilesOnlyOnSaveInput() throws IOException {
        Path project = openCopyOf(TOWN).getParent();
        Map<String, String> original = contents(project);
        calculate();
        find(VILLAGE_NODE);
        double before = Double.parseDouble(selectedCell("pressure"));

        find(VILLAGE_FEED);
        replaceText("#field-diameter", "40");
        robot.push(KeyCode.ENTER);
        await(() -> text("#status-results").startsWith("Results are out of date"));
        assertThat(onFxThread(() -> text("#status-edits"))).isEqualTo("1 edit not yet saved to the input files");
        calculate();
        find(VILLAGE_NODE);

        assertThat(Double.parseDouble(selectedCell("pressure"))).isLessThan(before - 1);
        assertThat(contents(project)).isEqualTo(original);

        click("#project-save");
        await(() -> text("#status-edits").equals("No unsaved edits"));

        Map<String, String> saved = contents(project);
        assertThat(original.keySet().stream().filter(name -> !original.get(name).equals(saved.get(name))))
                .containsExactly("ZUIDDORP.BAS");
        List<String> oldLines = List.of(original.get("ZUIDDORP.BAS").split("\n", -1));
        List<String> newLines = List.of(saved.get("ZUIDDORP.BAS").split("\n", -1));
        assertThat(newLines).hasSameSizeAs(oldLines);
        assertThat(IntStream.range(0, oldLines.size())
                        .filter(line -> !oldLines.get(line).equals(newLines.get(line)))
                        .mapToObj(newLines::get))
                .singleElement()
                .satisfies(line -> assertThat(line.strip().split("\\s+"))
                        .startsWith(VILLAGE_FEED)
                        .contains("40"));
        assertThat(dialogs.told).isEmpty();
    }

    @Test
    void aBadValueIsRefusedAtTheFieldAndAHalfTypedOneCountsWhenCalculating() throws IOException {
        openCopyOf(TOWN);
        find(VILLAGE_FEED);
        String first = onFxThread(() -> text("#field-diameter"));

        replaceText("#field-diameter", "-5");
        robot.push(KeyCode.ENTER);
        await(() -> robot.lookup("Must be more than 0, not -5").tryQuery().isPresent());

        replaceText("#field-diameter", "250");
        calculate();
        assertThat(selectedCell("diameter")).isEqualTo("250.0");

        robot.push(KeyCode.CONTROL, KeyCode.Z);
        await(() ->
                text("#field-diameter").equals(first) && text("#status-edits").equals("No unsaved edits"));
    }

    @Test
    void theTableFiltersSortsCopiesAndSharesItsSelection() throws IOException {
        openCopyOf(TOWN);
        calculate();
        replaceText("#filter", "pressure > 30");
        click("Pressure (m)");
        await(() -> {
            layOut();
            return firstPressures().size() > 3
                    && firstPressures()
                            .equals(firstPressures().stream().sorted().toList())
                    && firstPressures().get(0) < 31;
        });
        assertThat(onFxThread(this::firstPressures)).allMatch(pressure -> pressure > 30);

        robot.clickOn(onFxThread(() -> cells("name").skip(1).findFirst().orElseThrow()));
        await(() -> window.selection().lead().isPresent());
        String name = selectedCell("name");
        assertThat(onFxThread(() -> text("#element-name"))).isEqualTo(name);

        robot.interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "")));
        click("#printing-copy-link");
        await(() -> String.valueOf(Clipboard.getSystemClipboard().getString()).contains("\t"));
        List<String> copied = onFxThread(() -> Clipboard.getSystemClipboard().getString())
                .lines()
                .toList();
        assertThat(copied.get(0)).startsWith("Name\tGround level (m)\tHead (m)\tPressure (m)");
        assertThat(copied.get(2)).startsWith(name + "\t");
    }

    @Test
    void aClickOnTheMapSelectsWhatTheFinderPutInItsMiddle() throws IOException {
        openCopyOf(TOWN);
        find(VILLAGE_NODE);
        robot.interact(window.selection()::clear);

        click("#map");

        await(() -> text("#element-name").equals(VILLAGE_NODE));
    }

    @Test
    void theLegendOffersResultsAndTheSliderMovesTheClock() throws IOException {
        openCopyOf(TOWN);
        calculate();

        click("#time-slider");
        robot.push(KeyCode.END);
        await(() -> window.outcome()
                .situation()
                .getValue()
                .time()
                .equals(window.project().model().getValue().options().get(Options.STOP)));

        click("#node-legend");
        MenuButton legend = robot.lookup("#node-legend").query();
        await(legend::isShowing);
        robot.interact(() -> legend.getItems().stream()
                .filter(item -> "Head (m)".equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
        await(() -> legend.getAccessibleText().equals("Head (m)"));
    }

    private List<Double> firstPressures() {
        return cells("pressure").map(cell -> Double.valueOf(cell.getText())).toList();
    }

    @Test
    void cellsAreTypedInAndPastedOverFromTheKeyboard() throws IOException {
        openCopyOf(TOWN);
        await(() -> {
            layOut();
            return cells("elevation").count() > 2;
        });
        robot.clickOn(onFxThread(() -> cells("elevation").findFirst().orElseThrow()));

        robot.write("x", 0).push(KeyCode.ENTER);
        await(() ->
                robot.lookup(".table-page > .refusal").queryLabeled().getText().contains("is not a number"));
        robot.push(KeyCode.BACK_SPACE).write("12.5", 0).push(KeyCode.ENTER);
        robot.interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "13,5\n14,5\n")));
        robot.push(KeyCode.CONTROL, KeyCode.V);

        await(() ->
                cells("elevation").limit(3).map(Labeled::getText).toList().equals(List.of("12.50", "13.50", "14.50")));
        assertThat(onFxThread(() -> text("#status-edits"))).startsWith("2 edits");
    }

    @Test
    void theKeyboardStaysAtTheNameAfterARename() throws IOException {
        openCopyOf(TOWN);
        find(VILLAGE_NODE);

        replaceText("#field-name", "CHURCH");
        robot.push(KeyCode.ENTER);

        await(() -> text("#element-name").equals("CHURCH")
                && stage.getScene()
                        .lookup("#field-name")
                        .equals(stage.getScene().getFocusOwner()));
    }

    /** The text on screen in the selected row of the table that is in front. */
    private String selectedCell(String column) {
        Callable<Optional<String>> text = () -> {
            layOut();
            return cells(column)
                    .filter(cell -> cell.getTableRow().isSelected())
                    .map(Labeled::getText)
                    .findFirst();
        };
        await(() -> text.call().isPresent());
        return onFxThread(text).orElseThrow();
    }

    private Stream<TableCell<?, ?>> cells(String column) {
        return robot.lookup(".table-cell").<TableCell<?, ?>>queryAll().stream()
                .filter(cell -> !cell.isEmpty()
                        && cell.getTableRow().isVisible()
                        && cell.getTableRow().getParent().isVisible()
                        && column.equals(cell.getTableColumn().getId()))
                .sorted(Comparator.comparingInt(TableCell::getIndex));
    }

    /** Latin-1 gives each byte a character of its own. */
    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
