package org.waterloop.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.dialog.StageDialogs;
import org.waterloop.model.ElementId;
import org.waterloop.workspace.UserHome;

/** Makes the pictures in {@code docs/images}. Only {@code docs/screenshots} runs it, since its name does not end in Test. */
class Screenshots extends ScreenshotFixture {
    private static final String TOWN = "zuiddorp/ZUIDDORP.PRO";

    @Test
    void welcome() throws IOException {
        resize(1100, 620);
        save("welcome", Part.ALL);
    }

    @Test
    void tutorial() throws IOException {
        resize(1200, 760);
        openCopyOf("tutorial/TUTORIAL.PRO");
        calculate();
        find("A");
        stepTo(8);
        command("Time Series Node");
        giveTabs(0.36);
        save("tutorial-pressure", Part.ALL);

        dialogs.windows = new StageDialogs(stage, new UserHome(folder).errorLog());
        command("Hydraulic Options");
        replaceText("#field-option_pressure_threshold", "20");
        robot.push(KeyCode.ENTER);
        robot.interact(() -> otherWindow().hide());
        use(stage);
        calculate();
        click("#demand-tab");
        save("tutorial-demand", Part.TABS);

        select(ElementId.link("L16"), ElementId.link("L17"), ElementId.link("L18"));
        type("#field-diameter", "150");
        calculate();
        save("tutorial-main", Part.ALL);
    }

    @Test
    void town() throws IOException {
        openCopyOf(TOWN);
        calculate();
        stepTo(8);
        select(ElementId.node("CE071"));
        save("window", Part.ALL);

        giveTabs(0.44);
        click("#dashboard-tab");
        save("dashboard", Part.TABS);

        select(ElementId.node("KELDER"), ElementId.node("OD088"));
        click("#profile-tab");
        resize(1280, 800);
        command("Dark Theme");
        await(() -> window.successor().isPresent());
        window = window.successor().orElseThrow();
        use(window.stage());
        await(() -> text("#status-results").equals("Results are current"));
        giveTabs(0.36);
        save("dark", Part.ALL);
    }

    @Test
    void scenarios() throws IOException {
        openCopyOf(TOWN);
        robot.interact(() -> window.project().activate("second-main"));
        robot.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.F5);
        await(() -> text("#status-results").equals("Results are current"));
        stepTo(8);
        save("scenarios", Part.MAP_AND_TABS);
    }

    @Test
    void patterns() throws IOException {
        openCopyOf(TOWN);
        command("Demand Patterns");
        save("patterns");
        command("Controls");
        save("controls");
    }

    @Test
    void map() throws IOException {
        openCopyOf(TOWN);
        calculate();
        stepTo(8);
        giveTabs(0.36);
        readMacro("arrows yes", "labels nodes pressure", "labels links flow");
        showAround("CE071", 150);
        save("map", Part.MAP);

        readMacro(
                "colour nodes plain",
                "colour links plain",
                "rule nodes #f0a128 6 \"pressure < 30\"",
                "rule nodes #c2410c 8 \"pressure < 27\"",
                "rule links #1b3f91 4 \"velocity > 0.5\"",
                "zoom all");
        save("colour-rules", Part.MAP);
    }

    @Test
    void tables() throws IOException {
        openCopyOf(TOWN);
        calculate();
        stepTo(8);
        giveTabs(0.42);
        command("Pumping Cost");
        save("pumping-cost", Part.TABS);

        robot.clickOn("Report").clickOn("Query");
        await(() -> stage.getScene().lookup("#query-editor") != null);
        robot.interact(() -> robot.lookup("#query-editor")
                .queryTextInputControl()
                .setText("select id, min(pressure) as lowest, max(pressure) as highest\n"
                        + "from node_results where demand_entered > 0\ngroup by id order by lowest"));
        click("#query-ask");
        await(() -> text("#query-verdict").contains("rows"));
        save("query", Part.TABS);
    }

    @Test
    void comparison() throws IOException {
        openCopyOf(TOWN);
        robot.interact(() -> window.project().activate("2050"));
        calculate();
        command("Keep Run as Reference");
        robot.interact(() -> window.project().activate("second-main"));
        calculate();
        stepTo(8);
        click("#comparison-tables-link");
        giveTabs(0.36);
        save("comparison", Part.MAP_AND_TABS);
    }

    @Test
    void ensemble() throws IOException {
        openCopyOf(TOWN);
        select(ElementId.node("TR012"), ElementId.node("TR077"), ElementId.node("CE071"));
        command("Run Ensemble");
        giveTabs(0.36);
        choose("#ensemble-where", "Selected nodes");
        dialogs.file = folder.resolve("cases.erd");
        click("#ensemble-run");
        await(() -> text("#ensemble-summary").startsWith("cases.erd"));
        type("#ensemble-search", "TR012");
        await(() -> text("#ensemble-shown").startsWith("Case"));
        select();
        giveTabs(0.2);
        save("ensemble", Part.MAP_AND_TABS);
    }

    @Test
    void supplySecurity() throws IOException {
        openCopyOf(TOWN);
        command("Supply Security");
        giveTabs(0.42);
        run("security", "14 of");
        save("security-outages", Part.MAP_AND_TABS);

        type("#security-households", "500");
        await(() -> text("#security-verdict").contains("30 of"));
        chooseRow("#security-table", ElementId.link("LLW026"));
        await(() -> text("#security-trial").contains("LLW026"));
        click("#security-fold");
        save("security-failure", Part.MAP_AND_TABS);

        click("#security-unfold");
        click("#security-leave-link");
        click("#drawing-pipe");
        type("#option-diameter", "150");
        for (String node : List.of("TR077", "OD088")) {
            robot.interact(() -> clickOnMap(node));
        }
        command("Select");
        select();
        run("security", "21 of");
        save("security-second-main", Part.MAP);
    }

    @Test
    void valveSections() throws IOException {
        openCopyOf(TOWN);
        command("Valve Sections");
        giveTabs(0.42);
        run("sections", "238 sections");
        select(ElementId.link("LTR012"));
        showAround("TOREN", 1100);
        click("#sections-fold");
        save("valve-sections", Part.MAP_AND_TABS);
    }

    @Test
    void fireFlow() throws IOException {
        openCopyOf(TOWN);
        command("Fire Flow");
        giveTabs(0.42);
        choose("#fire-where", "All hydrants");
        type("#fire-minimum", "20");
        type("#fire-time", "8:00");
        run("fire", "8 places");
        chooseRow("#fire-table", ElementId.link("BRK8"));
        await(() -> stage.getScene().lookup("#fire-curve") != null);
        settle(stage.getScene());
        click("#fire-during-box");
        save("fire-flow", Part.MAP_AND_TABS);
    }

    @Test
    void flushing() throws IOException {
        openCopyOf(TOWN);
        select(ElementId.link("BRK3"));
        command("Flush Here");
        await(() -> text("#flushing-verdict").contains("BRK3 gives"));
        giveTabs(0.42);
        type("#flushing-valves", "V263; V272");
        type("#flushing-links", "LZW009");
        select();
        showAround("UIT3", 300);
        save("flushing", Part.MAP_AND_TABS);
    }

    @Test
    void calibration() throws IOException {
        dialogs.file = openCopyOf(TOWN).resolveSibling("synthetic-measurements.csv");
        command("Add Measurement File");
        await(() -> text("#calibration-verdict").startsWith("Over"));
        giveTabs(0.5);
        choose("#calibration-roughness", "By roughness");
        choose("#calibration-demand", "All as one");
        run("calibration", "determined");
        click("#calibration-fold");
        save("calibration", Part.MAP_AND_TABS);
    }

    private void readMacro(String... lines) throws IOException {
        dialogs.file = Files.writeString(
                folder.resolve("look.MCO"),
                "WATERLOOP MACRO 1\nscreen output\n" + String.join("\n", lines) + "\nend\n");
        command("Read Macro");
        settle(stage.getScene());
    }
}
