package org.waterloop.desktop.command;

import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.waterloop.desktop.text.Messages;

/**
 * Something the user can ask for. Places in a menu and in the toolbar are numbers: low comes first, and a separator
 * stands between one hundred and the next, so that features can share a menu without knowing each other.
 */
public final class Command {
    private final String key;
    private final MainMenu menu;
    private final int menuPlace;
    private final Runnable action;
    private ObservableValue<String> title;
    private ObservableValue<Boolean> enabled = new SimpleBooleanProperty(true);
    private @Nullable ObservableValue<Boolean> checked;
    private @Nullable KeyCombination shortcut;
    private @Nullable Tool tool;
    private @Nullable TabLink tabLink;
    private int entry;

    /** A link beside the tabs, for a command that acts on the page in front. The icon stands in where room is short. */
    public record TabLink(int place, String text, Ikon icon) {}

    /** A button in the toolbar; a prominent one also shows the title and the shortcut. */
    public record Tool(int place, Ikon icon, boolean prominent) {}

    /** The key names the title in the messages; with dashes for its dots it is the id of the toolbar button. */
    public Command(String key, MainMenu menu, int menuPlace, Runnable action) {
        this.key = key;
        this.menu = menu;
        this.menuPlace = menuPlace;
        this.action = action;
        this.title = new SimpleStringProperty(Messages.get(key));
    }

    /** Such as "Shortcut+S", where Shortcut is Ctrl, or Command on a Mac. */
    public Command withShortcut(String keys) {
        return withShortcut(KeyCombination.keyCombination(keys));
    }

    public Command withShortcut(KeyCombination keys) {
        shortcut = keys;
        return this;
    }

    public Command inToolbar(int place, Ikon icon) {
        tool = new Tool(place, icon, false);
        return this;
    }

    public Command prominentInToolbar(int place, Ikon icon) {
        tool = new Tool(place, icon, true);
        return this;
    }

    public Command besideTabs(int place, String text, Ikon icon) {
        tabLink = new TabLink(place, text, icon);
        return this;
    }

    public Optional<TabLink> tabLink() {
        return Optional.ofNullable(tabLink);
    }

    public Command enabledWhen(ObservableValue<Boolean> condition) {
        enabled = condition;
        return this;
    }

    /** Shows a tick, or a pressed button. The action must change the condition; the controls only follow it. */
    public Command checkedWhen(ObservableValue<Boolean> condition) {
        checked = condition;
        return this;
    }

    public Command titled(ObservableValue<String> changing) {
        title = changing;
        return this;
    }

    /** One of a list that changes, counted from 1. They share a key, and each shows only while it is enabled. */
    public Command asEntry(int number) {
        entry = number;
        return this;
    }

    public boolean isEntry() {
        return entry > 0;
    }

    public String id() {
        return key.replace('.', '-') + (isEntry() ? "-" + entry : "");
    }

    public MainMenu menu() {
        return menu;
    }

    public int menuPlace() {
        return menuPlace;
    }

    public ObservableValue<String> title() {
        return title;
    }

    public ObservableValue<Boolean> enabled() {
        return enabled;
    }

    public Optional<ObservableValue<Boolean>> checked() {
        return Optional.ofNullable(checked);
    }

    public Optional<KeyCombination> shortcut() {
        return Optional.ofNullable(shortcut);
    }

    public Optional<Tool> tool() {
        return Optional.ofNullable(tool);
    }

    Runnable action() {
        return action;
    }
}
