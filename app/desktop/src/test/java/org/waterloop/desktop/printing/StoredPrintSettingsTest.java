package org.waterloop.desktop.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.print.PrintService;
import javax.print.attribute.standard.MediaTray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.desktop.FirstSettings;
import org.waterloop.desktop.HeldJobs;
import org.waterloop.figures.paper.PageSetup;
import org.waterloop.workspace.settings.Settings;

class StoredPrintSettingsTest {
    @Test
    void printSetupOpensWithTheSettingsOfTheFirstRelease(@TempDir Path home) {
        Settings settings = FirstSettings.writeIn(home);
        HeldJobs jobs = new HeldJobs();

        SetupChoices setup = new SetupChoices(settings, () -> List.of(printer("Office"), printer("Plotter")), jobs);
        jobs.finish();

        assertThat(setup.destination.get().title()).isEqualTo("Plotter");
        assertThat(setup.tray.get()).contains(MediaTray.MANUAL);
        assertThat(setup.twoSided.get()).isTrue();
        assertThat(setup.page.get())
                .isEqualTo(new PageSetup(
                        PageSetup.Paper.A3, PageSetup.Orientation.LANDSCAPE, new PageSetup.Margins(11, 12, 13, 14)));
        assertThat(settings.get(PrintSettings.EXPORT_FOLDER)).containsExactly(Path.of("reports"));
    }

    private static Destination printer(String name) {
        PrintService service = (PrintService) Proxy.newProxyInstance(
                StoredPrintSettingsTest.class.getClassLoader(),
                new Class<?>[] {PrintService.class},
                (self, method, arguments) -> method.getName().equals("equals") ? self == arguments[0] : name);
        return new Destination(Optional.of(service), List.of(MediaTray.TOP, MediaTray.MANUAL));
    }
}
