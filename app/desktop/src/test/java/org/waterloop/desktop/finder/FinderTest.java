package org.waterloop.desktop.finder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Model;
import org.waterloop.model.Table;

class FinderTest extends StreetFixture {
    private final Commands commands = new Commands(() -> {});
    private final Finder finder = new Finder(project.model(), selection, commands, name -> Optional.empty());

    @Test
    void aNameThatStartsWithTheTextComesFirstAndChoosingItSelects() {
        List<Finder.Hit> hits = finder.find("N1");
        assertThat(hits).extracting(Finder.Hit::name).containsExactly("n10", "=n1");

        hits.get(0).action().run();

        assertThat(selection.lead()).hasValue(ElementId.node("n10"));
    }

    @Test
    void onlyCommandsThatCanRunAreFound() {
        commands.add(new Command("map.zoomIn", MainMenu.VIEW, 1, () -> {}));
        commands.add(new Command("map.zoomOut", MainMenu.VIEW, 2, () -> {})
                .enabledWhen(project.isOpen().not()));

        assertThat(finder.find("zoom")).extracting(Finder.Hit::name).containsExactly("Zoom In");
    }

    @Test
    void anIsolationValveLeadsToItsLink() {
        Model valved = model().with(Table.ISOLATION_VALVES, IsolationValve.of("AF7", "p2", IsolationValve.End.END));
        List<Finder.Hit> hits = new Finder(
                        new SimpleObjectProperty<>(valved), selection, commands, name -> Optional.empty())
                .find("af7");

        assertThat(hits).extracting(Finder.Hit::detail).containsExactly("Isolation valve in p2");
        hits.get(0).action().run();
        assertThat(selection.lead()).hasValue(ElementId.link("p2"));
    }
}
