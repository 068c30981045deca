package org.waterloop.desktop.dashboard;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.job.Latest;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.chart.Cards;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;

/** The dashboard without its view. */
final class Dashboard {
    private final ObservableValue<Situation> situation;
    private final Selection selection;
    private final Clock clock;
    private final Latest<Optional<Indicators>> indicators;
    private final ObservableValue<List<Indicator>> tiles;

    Dashboard(ObservableValue<Situation> situation, Selection selection, Clock clock, Jobs jobs, Dialogs dialogs) {
        this.situation = situation;
        this.selection = selection;
        this.clock = clock;
        indicators = new Latest<>(jobs, Optional.empty(), () -> plan(situation.getValue()), failure -> {
            dialogs.showFailure(Messages.get("dashboard.failed"), failure);
            return Optional.empty();
        });
        indicators.followData(situation);
        tiles = indicators
                .value()
                .flatMap(found -> situation
                        .when(indicators.wanted())
                        .map(now -> found.map(all -> all.at(now.period())).orElse(List.of())));
    }

    private static Supplier<Optional<Indicators>> plan(Situation now) {
        return () -> now.wholeResults().map(results -> new Indicators(results, now.units()));
    }

    BooleanProperty inSight() {
        return indicators.wanted();
    }

    /** None without results. */
    ObservableValue<List<Indicator>> tiles() {
        return tiles;
    }

    /** Selects the tile's elements, as far as the model still has them, and goes to its moment. */
    void follow(Indicator tile) {
        Model model = situation.getValue().model();
        List<ElementId> elements = tile.elements().stream()
                .filter(element -> model.find(element).isPresent())
                .toList();
        tile.time().ifPresent(clock::set);
        if (elements.size() == 1) {
            selection.reveal(elements.get(0));
        } else {
            selection.set(elements);
        }
    }

    Printable printable() {
        String title = Messages.get("dashboard.title");
        List<Cards.Card> cards = tiles.getValue().stream()
                .map(tile -> new Cards.Card(tile.title(), tile.amount().text(), tile.detail()))
                .toList();
        return cards.isEmpty()
                ? new Printable.Text(title, "", List.of(Messages.get("dashboard.empty")))
                : new Printable.Picture(
                        title, TimeOfDay.withDay(situation.getValue()), new Cards(cards, Palette.LIGHT));
    }
}
