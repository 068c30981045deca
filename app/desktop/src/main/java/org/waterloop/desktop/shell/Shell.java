package org.waterloop.desktop.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Separator;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.widget.Focus;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;

/** The frame: menus and toolbar above, the map with tabs below it, a side panel, and the status bar. */
public final class Shell {
    static final double LEAST_WIDTH = 900;

    private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");
    /** In a narrower window the toolbar's buttons move closer together, to leave the finder some room. */
    private static final double ROOMY = 1150;

    private final BorderPane root = new BorderPane();
    private final Commands commands = new Commands(() -> PendingInput.commitIn(root.getScene()));
    private final BottomTabs tabs = new BottomTabs(commands);
    private final ObservableValue<Boolean> projectIsOpen;
    private final StackPane centre = new StackPane();
    private final VBox top = new VBox();
    private final SplitPane column = new SplitPane(centre, tabs);
    private final StackPane side = new StackPane();
    private final BorderPane work = new BorderPane(column);
    private final HBox menuRow = Widgets.styled(new HBox(), "menu-row");
    private final StackPane welcome = new StackPane();
    private final StackPane between = new StackPane(welcome);
    private final BooleanProperty toolbarShown = new SimpleBooleanProperty(true);
    private final SortedMap<Integer, List<Node>> toolbarItems = new TreeMap<>();

    /** Toolbar items from this place on stand at the right. */
    public static final int TOOLBAR_RIGHT = 1000;

    /** Without a project, only the welcome view shows between the bars. */
    public Shell(ObservableValue<Boolean> projectIsOpen) {
        this.projectIsOpen = projectIsOpen;

        column.setOrientation(Orientation.VERTICAL);
        centre.setMinSize(320, 160);
        work.setRight(Widgets.styled(side, "side-panel"));
        work.visibleProperty().bind(projectIsOpen);
        welcome.visibleProperty().bind(work.visibleProperty().not());
        between.setMinSize(0, 0);
        root.setCenter(between);
        projectIsOpen.subscribe((before, open) -> {
            if (open) {
                showWork();
            }
        });
    }

    private void showWork() {
        // Styling it takes long, which the welcome need not wait for.
        if (work.getParent() == null) {
            between.getChildren().add(0, work);
        }
        // Not before: a divider drifts while the window finds its size.
        column.setDividerPositions(0.7);
        Focus.enter(centre);
    }

    public Commands commands() {
        return commands;
    }

    public BooleanProperty toolbarShown() {
        return toolbarShown;
    }

    public BottomTabs tabs() {
        return tabs;
    }

    /** Gives the tabs at least this share of the height. */
    public void enlargeTabs(double share) {
        column.setDividerPositions(Math.min(column.getDividerPositions()[0], 1 - share));
    }

    /** Lays a view over those that the centre already has; the first is the map. */
    public void addToCentre(Node view, Pos position) {
        StackPane.setAlignment(view, position);
        centre.getChildren().add(view);
    }

    /** For a banner at the top of the map. It stands above the bars, and none covers another. */
    public void addBanner(Node banner) {
        VBox.setMargin(banner, new Insets(10, 12, 0, 12));
        top.getChildren().add(0, banner);
    }

    /** For controls at the top of the map, below any banner. */
    public void addBar(Node bar) {
        top.getChildren().add(bar);
    }

    /** For what is more than a command's button. The places are those of {@link Command}. */
    public void addToToolbar(int place, Node view) {
        toolbarItems.computeIfAbsent(place, unused -> new ArrayList<>()).add(view);
    }

    /** For what must stay in view when the toolbar is hidden or short of room. */
    public void addBesideMenus(Node view) {
        menuRow.getChildren().add(view);
    }

    public void setSidePanel(Node view) {
        side.getChildren().setAll(view);
    }

    public void setWelcome(Node view) {
        welcome.getChildren().setAll(view);
    }

    public void setStatusBar(Node view) {
        root.setBottom(view);
    }

    /** Gives the tabs the height that they have in another window, with the same one in front if it is here too. */
    public void arrangeLike(Shell other) {
        tabs.showSameAs(other.tabs);
        column.setDividerPositions(other.column.getDividerPositions());
    }

    /** Builds the menus and the toolbar, so it comes after every feature has been installed. */
    public void showOn(Stage stage) {
        WindowMenu.install(commands, stage, tabs, projectIsOpen);
        addKeyboardMoves();
        tabs.showLinks();
        top.setAlignment(Pos.TOP_CENTER);
        top.setPickOnBounds(false);
        top.setMinSize(0, 0);
        centre.getChildren().add(top);
        CommandControls controls = new CommandControls(commands);
        for (Command command : commands.all()) {
            command.tool().ifPresent(tool -> addToToolbar(tool.place(), controls.button(command, tool)));
        }
        MenuBar menus = controls.menuBar();
        menus.setMinWidth(Region.USE_PREF_SIZE);
        HBox.setHgrow(menus, Priority.ALWAYS);
        menuRow.getChildren().add(0, menus);
        root.setTop(new VBox(menuRow, toolbar()));
        Theme.dress(root);
        Theme.style(root, "shell");
        stage.setScene(new Scene(root));
        MenuKeys.install(menus, stage.getScene());
        stage.getIcons().setAll(Theme.logo());
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(560);
        root.requestFocus();
    }

    /** Tab alone would take dozens of presses from one part to the next. */
    private void addKeyboardMoves() {
        List.of(
                        new Command("window.toMap", MainMenu.WINDOW, 10, () -> Focus.enter(centre))
                                .withShortcut("Shortcut+1"),
                        new Command("window.toSide", MainMenu.WINDOW, 20, () -> Focus.enter(side))
                                .withShortcut("Shortcut+2"),
                        new Command("window.toTabs", MainMenu.WINDOW, 30, tabs::focusFront).withShortcut("Shortcut+3"),
                        new Command("window.nextTab", MainMenu.WINDOW, 40, tabs::goToNext).withShortcut("Shortcut+T"))
                .forEach(command -> commands.add(command.enabledWhen(projectIsOpen)));
    }

    private Node toolbar() {
        HBox bar = Widgets.styled(new HBox(), "main-toolbar");
        int previous = toolbarItems.isEmpty() ? 0 : toolbarItems.firstKey();
        for (Map.Entry<Integer, List<Node>> items : toolbarItems.entrySet()) {
            int place = items.getKey();
            if (previous < TOOLBAR_RIGHT && place >= TOOLBAR_RIGHT) {
                bar.getChildren().add(Widgets.spring());
            } else if (previous / 100 != place / 100) {
                bar.getChildren().add(new Separator(Orientation.VERTICAL));
            }
            bar.getChildren().addAll(items.getValue());
            previous = place;
        }
        // What does not fit must not push the side panel out of the window.
        bar.setMinWidth(0);
        root.widthProperty().subscribe(width -> bar.pseudoClassStateChanged(NARROW, width.doubleValue() < ROOMY));
        // It holds the finder, so it stays able to take the focus, and shows while it has it.
        bar.managedProperty().bind(toolbarShown.or(bar.focusWithinProperty()));
        bar.opacityProperty().bind(bar.managedProperty().map(shown -> shown ? 1 : 0));
        bar.mouseTransparentProperty().bind(bar.managedProperty().not());
        return bar;
    }
}
