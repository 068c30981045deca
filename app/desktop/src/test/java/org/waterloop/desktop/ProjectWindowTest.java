package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;

class ProjectWindowTest extends WindowFixture {
    private static void type(Node form, String ending, String name) {
        Node field = form.lookup("#member-" + ending);
        (field instanceof ComboBox<?> box ? box.getEditor() : (TextField) field).setText(name);
    }

    private Model model() {
        return window.project().model().getValue();
    }

    @Test
    void membersAreSwappedCreatedAndLeftOutUnderANewName() throws IOException {
        Path pro = openCopyOf("tutorial/TUTORIAL.PRO");
        String before = Files.readString(pro);
        Files.writeString(
                pro.resolveSibling("WIDE.BAS"),
                Files.readString(pro.resolveSibling("TUTORIAL.BAS")).replace("[TITLE]", "[TITLE]\nWider"));
        dialogs.typing = form -> {
            Label caution = (Label) form.lookup("#member-caution");
            assertThat(form.getStyleClass()).contains(Dialogs.READY_FORM);
            assertThat(caution.getText()).isEmpty();
            type(form, "PRO", "PLAN");
            assertThat(caution.getText()).contains("new project that shares files");
            type(form, "BAS", "WIDE.BAS");
            type(form, "WQI", "CHLOOR");
            type(form, "CON", "");
        };

        click("#project-open");
        await(() -> model().options().get(Options.TITLE).startsWith("Wider"));

        assertThat(Files.readAllLines(pro.resolveSibling("PLAN.PRO")).subList(1, 9))
                .containsExactly(
                        "WIDE.BAS",
                        "TUTORIAL.PAT",
                        "TUTORIAL.STF",
                        "CHLOOR.WQI",
                        "",
                        "TUTORIAL.XY",
                        "TUTORIAL.PHF",
                        "");
        assertThat(pro).hasContent(before);
        assertThat(onFxThread(() -> window.project().check().problems())).noneMatch(Problem::isError);
    }

    @Test
    void aChangeOnDiskIsOfferedAndReloaded() throws IOException {
        Path basic = openCopyOf("tutorial/TUTORIAL.PRO").resolveSibling("TUTORIAL.BAS");
        Files.writeString(basic, Files.readString(basic).replace("[TITLE]", "[TITLE]\nBy hand"));

        await(() -> stage.getScene().lookup("#changed-banner").isVisible());
        click("#changed-reload");

        await(() -> model().options().get(Options.TITLE).startsWith("By hand"));
        assertThat(onFxThread(() -> stage.getScene().lookup("#changed-banner").isVisible()))
                .isFalse();
    }
}
