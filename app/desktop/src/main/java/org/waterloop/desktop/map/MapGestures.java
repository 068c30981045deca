package org.waterloop.desktop.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.control.MenuItem;

/** What other features have added to the map besides tools. */
public final class MapGestures {

    private final List<Function<Pointer, Optional<MapTool>>> drags = new ArrayList<>();
    private final List<Function<Optional<Pointer>, List<MenuItem>>> menus = new ArrayList<>();

    MapGestures() {}

    /** Lets a tool take over the drags of the Select tool that start where the condition holds. */
    public void onDrag(Predicate<Pointer> condition, MapTool tool) {
        drags.add(start -> condition.test(start) ? Optional.of(tool) : Optional.empty());
    }

    /** Adds items to the right-click menu. There is no pointer when it is opened with the keyboard. */
    public void onMenu(Function<Optional<Pointer>, List<MenuItem>> items) {
        menus.add(items);
    }

    Optional<MapTool> toolForDrag(Pointer start) {
        return drags.stream().flatMap(drag -> drag.apply(start).stream()).findFirst();
    }

    List<MenuItem> menuAt(Optional<Pointer> pointer) {
        return menus.stream().flatMap(menu -> menu.apply(pointer).stream()).toList();
    }
}
