package org.waterloop.desktop.exchange;

import java.util.List;
import java.util.Locale;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.exchange.Parcel;

/** A command to import and one to export for each kind of file. */
public final class ExchangeFeature {
    private ExchangeFeature() {}

    public static void install(Commands commands, OpenProject project, Jobs jobs, Dialogs dialogs) {
        Importing importing = new Importing(project, jobs, dialogs);
        Exporting exporting = new Exporting(project, jobs, dialogs);
        int place = 0;
        for (Parcel parcel : Parcel.values()) {
            commands.add(new Command(
                            "exchange.import." + word(parcel),
                            MainMenu.FILE,
                            450 + place,
                            () -> importing.start(parcel))
                    .enabledWhen(project.isEditable()));
            commands.add(new Command(
                            "exchange.export." + word(parcel),
                            MainMenu.FILE,
                            490 + place,
                            () -> exporting.start(parcel))
                    .enabledWhen(project.isEditable()));
            place++;
        }
    }

    static String word(Parcel parcel) {
        return parcel.name().toLowerCase(Locale.ROOT);
    }

    static String noun(Parcel parcel) {
        return Messages.get("exchange.noun." + word(parcel));
    }

    static List<Dialogs.FileKind> kinds(Parcel parcel) {
        return List.of(
                parcel == Parcel.EPANET_SCENARIO
                        ? new Dialogs.FileKind(Messages.get("exchange.scnFiles"), List.of("*.scn", "*.SCN"))
                        : new Dialogs.FileKind(
                                Messages.get("exchange.tdhnetFiles"), List.of("*.tdh", "*.TDH", "*.csv", "*.txt")),
                new Dialogs.FileKind(Messages.get("exchange.allFiles"), List.of("*")));
    }
}
