package org.waterloop.desktop.help;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.controlsfx.control.textfield.CustomTextField;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;

/** The manual beside the main window: a bar to move and search, the contents, and the page. */
final class ManualWindow extends Stage {
    /** In a narrower window, as beside the map, the contents make way for the page. */
    private static final double ROOMY = 760;

    private final Manual manual = new Manual();
    private final Trail trail = new Trail();
    private final Reader reader = new Reader();
    private final Sidebar sidebar = new Sidebar(manual.chapters(), this::goTo);
    private final CustomTextField searchBox = new CustomTextField();
    private final BooleanProperty contentsShown = new SimpleBooleanProperty(true);
    private final Consumer<String> browser;
    private Search search = Search.NONE;

    /** The browser gets the links that lead to the web. */
    ManualWindow(Window owner, Consumer<String> browser) {
        this.browser = browser;
        BorderPane root = new BorderPane(reader, bar(), null, null, Widgets.shownWhen(sidebar, contentsShown));
        root.setId("manual-window");
        Theme.dress(root);
        Theme.style(root, "help");
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root, Math.min(1160, screen.getWidth() - 80), Math.min(860, screen.getHeight() - 70));
        // A pop-up takes its styles from the scene.
        scene.getStylesheets().setAll(root.getStylesheets());
        scene.widthProperty().map(width -> width.doubleValue() >= ROOMY).subscribe(contentsShown::set);
        listen(scene);
        initOwner(owner);
        getIcons().setAll(Theme.logo());
        setMinWidth(440);
        setMinHeight(320);
        setScene(scene);
        // Read the other pages now, so that the first search need not.
        ForkJoinPool.commonPool().execute(manual::pages);
    }

    /** Without a place it stays where it was. */
    void open(Optional<Place> place) {
        boolean isNew = getTitle() == null;
        show();
        setIconified(false);
        toFront();
        requestFocus();
        if (place.isPresent() || isNew) {
            searchBox.clear();
            goTo(place.orElse(Place.HOME));
        }
        reader.requestFocus();
    }

    private void goTo(Place place) {
        trail.goTo(place, reader.scrolled());
        display(place).ifPresent(article -> reader.scrollTo(article.heading(place.anchor()), article.mark(search)));
    }

    private void revisit(Optional<Trail.Visit> visit) {
        visit.ifPresent(earlier -> {
            display(earlier.place()).ifPresent(article -> article.mark(search));
            reader.scrollTo(earlier.scrolled());
        });
    }

    private Optional<Article> display(Place place) {
        return manual.page(place.path()).map(page -> {
            Article article = new Article(page, this::follow);
            reader.show(article);
            sidebar.follow(place);
            setTitle(Messages.get("help.title", page.title()));
            return article;
        });
    }

    private void follow(String link) {
        if (Place.isOnTheWeb(link)) {
            browser.accept(link);
        } else {
            goTo(trail.place().follow(link));
        }
    }

    private void back() {
        revisit(trail.back(reader.scrolled()));
    }

    private void forward() {
        revisit(trail.forward(reader.scrolled()));
    }

    private HBox bar() {
        Button back = button("back", MaterialDesignA.ARROW_LEFT, this::back);
        back.disableProperty().bind(trail.isAtStart());
        Button forward = button("forward", MaterialDesignA.ARROW_RIGHT, this::forward);
        forward.disableProperty().bind(trail.isAtEnd());
        Button contents = button(
                "toggleContents", MaterialDesignF.FORMAT_LIST_BULLETED, () -> contentsShown.set(!contentsShown.get()));
        searchBox.setId("help-search");
        searchBox.setPromptText(Messages.get("help.search"));
        searchBox.setLeft(new FontIcon(MaterialDesignM.MAGNIFY));
        searchBox.textProperty().subscribe((before, typed) -> find(typed));
        searchBox.addEventFilter(KeyEvent.KEY_PRESSED, sidebar::stepByKey);
        searchBox.setOnAction(event -> {
            if (sidebar.getSelectionModel().isEmpty()) {
                sidebar.step(1);
            }
            reader.requestFocus();
        });
        Label language = Widgets.label(Messages.get("help.language"), "muted");
        language.setId("help-language");
        language.setWrapText(true);
        language.setVisible(
                !Locale.getDefault(Locale.Category.DISPLAY).getLanguage().equals("en"));
        return Widgets.styled(new HBox(searchBox, contents, back, forward, Widgets.spring(), language), "top-bar");
    }

    private static Button button(String name, Ikon icon, Runnable action) {
        Button button = Widgets.styled(new Button("", new FontIcon(icon)), "flat", "button-icon");
        button.setId("help-" + name);
        button.setTooltip(new Tooltip(Messages.get("help." + name)));
        button.setAccessibleText(Messages.get("help." + name));
        button.setOnAction(event -> action.run());
        return button;
    }

    private void find(String typed) {
        search = new Search(typed);
        sidebar.list(search, search.in(manual.pages()));
        sidebar.follow(trail.place());
        reader.mark(search);
        contentsShown.set(!search.isEmpty() || getScene().getWidth() >= ROOMY);
    }

    private void escape() {
        if (searchBox.getText().isEmpty()) {
            close();
        } else {
            searchBox.clear();
            reader.requestFocus();
        }
    }

    private void listen(Scene scene) {
        Map<String, Runnable> keys = Map.of(
                "Alt+Left",
                this::back,
                "Alt+Right",
                this::forward,
                "Alt+Home",
                () -> goTo(Place.HOME),
                "Page Up",
                () -> reader.turn(-1),
                "Page Down",
                () -> reader.turn(1),
                "Shortcut+F",
                searchBox::requestFocus,
                "Shortcut+W",
                this::close,
                "Esc",
                this::escape);
        // A filter, since the list and the search box keep some of these keys to themselves.
        keys.forEach((name, action) -> {
            KeyCombination combination = KeyCombination.keyCombination(name);
            scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (combination.match(event)) {
                    action.run();
                    event.consume();
                }
            });
        });
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.isBackButtonDown()) {
                back();
            } else if (event.isForwardButtonDown()) {
                forward();
            }
        });
    }
}
