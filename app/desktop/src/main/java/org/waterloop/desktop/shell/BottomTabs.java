package org.waterloop.desktop.shell;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.kordamp.ikonli.materialdesign2.MaterialDesignO;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Focus;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.desktop.widget.Widgets;

/** The tabs below the map. Each can be torn off into a window of its own, and comes back when that is closed. */
public final class BottomTabs extends BorderPane {
    private final NavigableMap<BottomTab, TabTitle> titles =
            new TreeMap<>(Comparator.comparingInt(BottomTab::place).thenComparing(BottomTab::id));
    private final Map<String, PageWindow> windows = new HashMap<>();
    private final ObjectProperty<Optional<BottomTab>> front = new SimpleObjectProperty<>(Optional.empty());
    private final Map<String, Runnable> openers = new HashMap<>();
    private final TabStrip strip = new TabStrip();
    private final Commands commands;

    BottomTabs(Commands commands) {
        this.commands = commands;
        setTop(strip);
        setMinHeight(110);
    }

    public void add(BottomTab tab) {
        titles.put(tab, new TabTitle(tab, this, Optional.empty()));
        arrange(Optional.empty());
    }

    /** Goes to a tab that is only there until the user closes it. */
    public void open(BottomTab tab, Runnable onClosed) {
        titles.putIfAbsent(tab, new TabTitle(tab, this, Optional.of(() -> {
            remove(tab);
            onClosed.run();
        })));
        goTo(tab);
    }

    /** How a tab that can be closed comes back in a window that takes this one's place. */
    public void reopenBy(String id, Runnable opener) {
        openers.put(id, opener);
    }

    public void remove(BottomTab tab) {
        Optional.ofNullable(windows.get(tab.id())).ifPresent(PageWindow::close);
        titles.remove(tab);
        arrange(front.get());
    }

    /** Shows a page that needs more room than a tab has. It is gone when its window is closed. */
    public void openWindow(BottomTab page) {
        new PageWindow(page, getScene().getWindow(), commands).show();
        page.content().requestFocus();
    }

    /** A tab that is torn off is in view already. */
    public void show(BottomTab tab) {
        if (!windows.containsKey(tab.id())) {
            arrange(Optional.of(tab));
        }
    }

    /** Also moves the keyboard there. */
    public void goTo(BottomTab tab) {
        show(tab);
        Optional.ofNullable(windows.get(tab.id())).ifPresent(OpenWindows::raise);
        tab.content().requestFocus();
    }

    /** Whether it is the one in front below the map. */
    public boolean isShowing(BottomTab tab) {
        return tab.content().equals(getCenter());
    }

    public ObservableValue<Optional<BottomTab>> front() {
        return front;
    }

    void showSameAs(BottomTabs other) {
        other.titles.keySet().stream()
                .map(tab -> openers.get(tab.id()))
                .filter(Objects::nonNull)
                .forEach(Runnable::run);
        other.front.get().filter(titles::containsKey).map(titles::floorKey).ifPresent(this::show);
    }

    Stage tearOff(BottomTab tab) {
        PendingInput.commitIn(getScene());
        if (isShowing(tab)) {
            setCenter(null);
        }
        PageWindow window = new PageWindow(tab, getScene().getWindow(), commands);
        windows.put(tab.id(), window);
        arrange(front.get());
        window.setOnHidden(event -> {
            windows.remove(tab.id());
            window.release();
            show(tab);
        });
        window.show();
        tab.content().requestFocus();
        return window;
    }

    void bringAllBack() {
        List.copyOf(windows.values()).forEach(PageWindow::close);
    }

    void closeFront() {
        front.get().map(titles::get).ifPresent(TabTitle::close);
    }

    boolean isClosable(BottomTab tab) {
        return Optional.ofNullable(titles.get(tab)).filter(TabTitle::isClosable).isPresent();
    }

    /** The first tab stands in for one that is not there. */
    private void arrange(Optional<BottomTab> wanted) {
        List<BottomTab> docked = docked();
        Optional<BottomTab> chosen =
                wanted.filter(docked::contains).or(() -> docked.stream().findFirst());
        titles.forEach((tab, title) -> title.setSelected(chosen.equals(Optional.of(tab))));
        strip.showTitles(docked.stream().map(titles::get).toList());
        if (chosen.isEmpty() || !isShowing(chosen.get())) {
            strip.showTools(chosen.map(BottomTab::tools).orElse(List.of()));
            setCenter(chosen.map(BottomTab::content)
                    .orElseGet(() -> Widgets.label(Messages.get("window.allTornOff"), "muted")));
        }
        front.set(chosen);
    }

    /** Comes after every feature has added its commands. */
    void showLinks() {
        Node tearOff = Widgets.iconLink(
                "tear-off", MaterialDesignO.OPEN_IN_NEW, Messages.get("window.tearOff"), this::tearOffFront);
        strip.setLinks(new CommandControls(commands), List.of(tearOff));
        strip.visibleProperty().bind(front.map(Optional::isPresent));
    }

    void focusFront() {
        front.get().ifPresent(tab -> {
            // A page that has just come to the front has no skins yet.
            applyCss();
            if (!Focus.enter(tab.content())) {
                Optional.ofNullable(titles.get(tab)).ifPresent(Node::requestFocus);
            }
        });
    }

    void goToNext() {
        List<BottomTab> docked = docked();
        front.get().ifPresent(tab -> show(docked.get((docked.indexOf(tab) + 1) % docked.size())));
        focusFront();
    }

    private List<BottomTab> docked() {
        return titles.keySet().stream()
                .filter(tab -> !windows.containsKey(tab.id()))
                .toList();
    }

    void tearOffFront() {
        front.get().ifPresent(this::tearOff);
    }
}
