package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.command.Submenu;

class MenusWindowTest extends WindowFixture {
    /** A screen of 720 pixels, less a title bar and the menu bar. */
    private static final double ROOM = 660;

    @Test
    void everyMenuFitsASmallScreen() throws IOException {
        openCopyOf("zuiddorp/ZUIDDORP.PRO");
        for (MenuButton button : robot.lookup(".menu-bar .menu-button").queryAllAs(MenuButton.class)) {
            robot.interact(button::show);
            assertThat(onFxThread(() -> Window.getWindows().stream()
                            .filter(ContextMenu.class::isInstance)
                            .map(popup ->
                                    ((ContextMenu) popup).getSkin().getNode().prefHeight(-1))
                            .toList()))
                    .as(button.getText())
                    .singleElement()
                    .matches(height -> height < ROOM);
            robot.interact(button::hide);
        }
    }

    @Test
    void altAndLettersLeadToAnItemWhicheverKeyIsLetGoFirst() {
        robot.press(KeyCode.ALT, KeyCode.H).release(KeyCode.ALT).release(KeyCode.H);
        robot.push(KeyCode.E).push(KeyCode.ENTER);
        await(() -> dialogs.told.contains("Error Log"));
    }

    @Test
    void aLetterInAMenuIsNotTypedIntoTheBoxThatHadTheKeyboard() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        find("A");
        robot.push(KeyCode.SHIFT, KeyCode.F2);
        await(() -> stage.getScene().getFocusOwner() instanceof TextField);
        robot.push(KeyCode.ALT, KeyCode.H).push(KeyCode.E).push(KeyCode.ENTER);
        await(() -> dialogs.told.contains("Error Log"));
        assertThat(text("#element-name")).isEqualTo("A");
    }

    @Test
    void aLetterGoesToEachOfItsItemsInTurnInAMenuWithSubmenus() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        robot.push(KeyCode.ALT, KeyCode.E);
        for (String title : List.of("Concentration Patterns…", "Curves…", "Contour…")) {
            robot.push(KeyCode.C);
            assertThat(onFxThread(MenusWindowTest::focusedItems)).containsExactly(title);
        }
    }

    @Test
    void aMenuTakesTheArrowKeysFromTheFinder() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        robot.push(KeyCode.CONTROL, KeyCode.K).push(KeyCode.ALT, KeyCode.H).push(KeyCode.DOWN);
        assertThat(onFxThread(MenusWindowTest::focusedItems)).hasSize(1);
        assertThat(onFxThread(() -> Window.getWindows().size())).isEqualTo(2);
    }

    private static List<String> focusedItems() {
        return Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .map(popup -> popup.getScene().getFocusOwner().getProperties().get(MenuItem.class))
                .filter(MenuItem.class::isInstance)
                .map(item -> ((MenuItem) item).getText())
                .toList();
    }

    @Test
    void keysLeadFromPartToPart() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        find("A");
        robot.push(KeyCode.CONTROL, KeyCode.DIGIT2);
        await(() -> stage.getScene().lookup(".side-panel").isFocusWithin());
        robot.push(KeyCode.CONTROL, KeyCode.DIGIT3);
        await(() -> stage.getScene().getFocusOwner() instanceof TableView);
        robot.push(KeyCode.CONTROL, KeyCode.K).push(KeyCode.ESCAPE);
        await(() -> stage.getScene().getFocusOwner() instanceof TableView);
        robot.push(KeyCode.CONTROL, KeyCode.T);
        await(() -> robot.lookup(".page-tab").queryAllAs(ToggleButton.class).stream()
                .anyMatch(tab -> tab.isSelected() && tab.getText().equals("Pipes")));
    }

    @Test
    void everySubmenuHoldsSeveralCommands() {
        MenuBar bar = robot.lookup(".menu-bar").query();
        assertThat(bar.getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> item instanceof Menu submenu
                                && submenu.getItems().size() > 1)
                        .map(MenuItem::getText))
                .containsAll(Stream.of(Submenu.values()).map(Submenu::title).toList());
    }

    @Test
    void theManualNamesOnlyMenuItemsThatExist() throws IOException {
        MenuBar bar = robot.lookup(".menu-bar").query();
        List<String> wrong = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("waterloop.root"), "docs"))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                String text = Files.readString(page).replaceAll("[\\[*]", "").replaceAll("\\s+", " ");
                for (Menu menu : bar.getMenus()) {
                    String start = " " + menu.getText().substring(1) + " > ";
                    for (int at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
                        String path = text.substring(at + start.length(), Math.min(text.length(), at + 90));
                        if (!leadsSomewhere(menu, path)) {
                            wrong.add(page.getFileName() + ":" + start + path);
                        }
                    }
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    private static boolean leadsSomewhere(Menu menu, String path) {
        return menu.getItems().stream()
                .filter(item -> item.getText() != null && !item.getText().isEmpty())
                .anyMatch(item -> {
                    String title = item.getText().replace("…", "");
                    return item instanceof Menu inner && path.startsWith(title + " > ")
                            ? leadsSomewhere(inner, path.substring(title.length() + 3))
                            : path.startsWith(title);
                });
    }
}
