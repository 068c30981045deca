package org.waterloop.desktop.help;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.shell.BottomTabs;

/** Which page tells about a part of the window. */
final class Topics {
    /** By the id of a tab or of an editor's window, without its ending, or else by a view's style class. */
    static final Map<String, String> PAGES = Stream.of(
                    "map.md: map",
                    "editing.md: inspector notes",
                    "tables.md: table-page viewer",
                    "graphs.md: graphs dashboard",
                    "window.md#problems: problems",
                    "colours-and-macros.md: legend",
                    "comparing.md: comparison",
                    "database.md: runs query",
                    "scenarios.md: scenario scenario-summary",
                    "pumping-cost.md: cost stations",
                    "backgrounds.md: backgrounds cells",
                    "patterns-curves-controls.md: patterns curves controls contour",
                    "demands.md: demands",
                    "situations.md: situations",
                    "supply-security.md: security",
                    "valve-sections.md: sections",
                    "fire-flow.md: fire",
                    "flushing.md: flushing cleaning",
                    "calibration.md: calibration",
                    "ensembles-window.md: ensemble sensors")
            .map(line -> List.of(line.split(":? ", -1)))
            .flatMap(words -> words.stream().skip(1).map(name -> Map.entry(name, "docs/" + words.get(0))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private Topics() {}

    /** For the view that has the keyboard, or else the nearest around it that has a page. */
    static Optional<Place> around(@Nullable Node focused, BottomTabs tabs) {
        return Stream.iterate(focused, Objects::nonNull, Node::getParent)
                .flatMap(node -> node.equals(tabs)
                        ? tabs.front().getValue().stream()
                                .flatMap(tab -> Stream.concat(Stream.of(feature(tab.id())), names(tab.content())))
                        : names(node))
                .map(PAGES::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(Place::of);
    }

    private static Stream<String> names(Node node) {
        return Stream.concat(
                Stream.ofNullable(node.getId())
                        .filter(id -> id.endsWith("-window"))
                        .map(Topics::feature),
                node.getStyleClass().stream());
    }

    private static String feature(String id) {
        return id.replaceFirst("-.*", "");
    }
}
