package org.waterloop.desktop.shell;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/**
 * A page below the map.
 *
 * @param id of the tab's button
 * @param place low comes first
 * @param tools shown at the right of the tabs while this one is in front
 */
public record BottomTab(String id, int place, ObservableValue<String> title, Node content, List<Node> tools) {
    public BottomTab {
        tools = List.copyOf(tools);
    }
}
