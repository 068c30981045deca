package org.waterloop.desktop.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** What other features have added to the map besides tools. */
public final class MapGestures {
    private final Map<KeyCombination, Runnable> keys = new LinkedHashMap<>();
    private final List<Function<Pointer, Optional<MapTool>>> drags = new ArrayList<>();
    private final List<Function<Optional<Pointer>, List<MenuItem>>> menus = new ArrayList<>();

    MapGestures() {}

    /** For keys, such as Delete, that mean something else wherever the map does not have the focus. */
    public void onKey(String combination, Runnable action) {
        keys.put(KeyCombination.keyCombination(combination), action);
    }

    /** Lets a tool take over the drags of the Select tool that start where the condition holds. */
    public void onDrag(Predicate<Pointer> condition, MapTool tool) {
        drags.add(start -> condition.test(start) ? Optional.of(tool) : Optional.empty());
    }

    /** Adds items to the right-click menu. There is no pointer when it is opened with the keyboard. */
    public void onMenu(Function<Optional<Pointer>, List<MenuItem>> items) {
        menus.add(items);
    }

    boolean press(KeyEvent event) {
        Optional<KeyCombination> known =
                keys.keySet().stream().filter(key -> key.match(event)).findFirst();
        known.map(keys::get).ifPresent(Runnable::run);
        return known.isPresent();
    }

    Optional<MapTool> toolForDrag(Pointer start) {
        return drags.stream().flatMap(drag -> drag.apply(start).stream()).findFirst();
    }

    List<MenuItem> menuAt(Optional<Pointer> pointer) {
        return menus.stream().flatMap(menu -> menu.apply(pointer).stream()).toList();
    }
}
