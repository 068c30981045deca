package org.waterloop.desktop.playback;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.Clock;
import org.waterloop.figures.measure.Situation;

/** The time slider on the map, and its commands. */
public final class PlaybackFeature {
    private PlaybackFeature() {}

    public static void install(Shell shell, ObservableValue<Situation> situation, Clock clock, Dialogs dialogs) {
        Playback playback = new Playback(situation, clock);
        Commands commands = shell.commands();
        commands.add(new Command("playback.play", MainMenu.VIEW, 710, playback::toggle)
                .withShortcut("F6")
                .checkedWhen(playback.isPlaying())
                .enabledWhen(playback.hasPeriods()));
        commands.add(new Command("playback.earlier", MainMenu.VIEW, 720, () -> playback.step(-1))
                .withShortcut("F7")
                .enabledWhen(playback.hasPeriods()));
        commands.add(new Command("playback.later", MainMenu.VIEW, 730, () -> playback.step(1))
                .withShortcut("F8")
                .enabledWhen(playback.hasPeriods()));
        Command goTo = commands.add(new Command(
                        "playback.goTo",
                        MainMenu.VIEW,
                        735,
                        () -> new TimeForm(situation.getValue()).ask(dialogs).ifPresent(playback::goTo))
                .enabledWhen(playback.hasPeriods()));
        shell.addToCentre(new TimeBar(playback, () -> commands.run(goTo)), Pos.BOTTOM_CENTER);
    }
}
