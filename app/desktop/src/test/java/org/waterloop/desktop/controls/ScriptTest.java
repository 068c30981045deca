package org.waterloop.desktop.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.desktop.library.LibraryFixture;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Rule;
import org.waterloop.model.Trigger;
import org.waterloop.model.edit.Edit;

class ScriptTest extends LibraryFixture {
    private static final String OPEN = "LINK p2 OPEN AT TIME 0:00";
    private static final String CLOSE = "LINK p2 CLOSED AT TIME 7:00 ; morning";
    private static final String LOW = "LINK p3 CLOSED IF NODE n2 BELOW 20";

    private Script<Control> controls() {
        Script<Control> script = new Script<>(desk, new ControlLanguage(false));
        script.type(String.join("\n", OPEN, CLOSE, LOW));
        script.apply();
        return script;
    }

    private static <T> List<String> texts(Script<T> script) {
        return script.page().getValue().entries().stream().map(Entry::typed).toList();
    }

    private static <T> Entry<T> lead(Script<T> script) {
        return script.page().getValue().lead().orElseThrow();
    }

    /** Picks a word, types a text or follows a link in the builder. */
    private <T> void build(Script<T> script, int row, String role, String text) {
        Part part = script
                .language()
                .build(
                        script.meaning().orElseThrow(),
                        new Clauses(model(), Set.of()),
                        built -> script.type(script.write(built)))
                .get(row)
                .stream()
                .filter(candidate -> candidate.role().equals(role))
                .findFirst()
                .orElseThrow();
        if (part instanceof Part.Choice choice) {
            choice.choose().accept(choice.words().indexOf(text));
        } else if (part instanceof Part.Box box) {
            box.enter().accept(text);
        } else {
            ((Part.Step) part).action().run();
        }
    }

    @Test
    void severalLinesAreOneStep() {
        assertThat(texts(controls())).containsExactly(OPEN, CLOSE, LOW);
        assertThat(model().controls()).hasSize(3);
        assertThat(lastStep()).isEqualTo("Add 3 controls");
    }

    @Test
    void aWrongLineIsNeverAppliedAndOutlivesOtherEditsAndUndo() {
        Script<Control> script = controls();
        Model before = model();
        String wrong = "LINK p9 CLOSED AT TIME 8";
        script.choose(List.of(1));
        script.type(wrong);
        script.apply();
        assertThat(lead(script).errors()).containsExactly("Link p9 does not exist");
        assertThat(model()).isSameAs(before);

        script.choose(List.of(0));
        script.remove();
        assertThat(texts(script)).containsExactly(wrong, LOW);
        project.undo();
        assertThat(texts(script)).containsExactly(OPEN, wrong, LOW);
        project.undo();
        assertThat(texts(script)).containsExactly(wrong);

        project.apply("Rename", new Edit.Rename(ElementId.link("p1"), "p9"));
        script.apply();
        assertThat(texts(script)).containsExactly("LINK p9 CLOSED AT TIME 8:00");
        assertThat(model().controls()).hasSize(1);
    }

    @Test
    void chosenRowsAreMovedAndDisabledTogether() {
        Script<Control> script = controls();
        script.choose(List.of(0, 1));

        script.move(false);
        script.move(false);
        script.enable(1, false);

        assertThat(texts(script))
                .containsExactly(LOW, OPEN + " DISABLED", "LINK p2 CLOSED AT TIME 7:00 DISABLED ; morning");
        assertThat(lastStep()).isEqualTo("Disable 2 controls");
    }

    @Test
    void timeControlsAreRepeatedUpToTheEndOfTheRunAndNeverTwice() {
        Script<Control> script = controls();
        project.apply("Stop", new Edit.SetOption<>(Options.STOP, Duration.ofHours(50)));
        Duration day = Duration.ofDays(1);

        script.choose(List.of(0, 1, 2));
        script.addAfterChosen(chosen -> Repeats.of(chosen, day, false, model()));
        script.choose(List.of(0, 1));
        script.addAfterChosen(chosen -> Repeats.of(chosen, day, true, model()));

        assertThat(texts(script))
                .containsExactly(
                        OPEN,
                        CLOSE,
                        "LINK p2 OPEN AT TIME 24:00",
                        "LINK p2 OPEN AT TIME 48:00",
                        LOW,
                        "LINK p2 CLOSED AT TIME 31:00 ; morning");
        script.addAfterChosen(chosen -> Repeats.of(chosen, day, true, model()));
        assertThat(refusal()).isEqualTo("There is nothing to add before the calculation stops, at 50:00");
    }

    @Test
    void theBuilderWritesEachSortOfControl() throws IOException {
        openTutorial();
        Script<Control> script = new Script<>(desk, new ControlLanguage(true));
        script.start(script.write(script.language().starter(new Clauses(model(), Set.of()).starterAction(), model())));

        build(script, 0, "effect", "setting");
        build(script, 0, "amount", "0,8");
        build(script, 1, "amount", "30:00");
        build(script, 1, "when", "every day, at clock time");
        assertThat(lead(script).typed()).isEqualTo("LINK POMP 0.8 AT CLOCKTIME 6:00 AM");
        build(script, 1, "when", "flow in link");
        build(script, 1, "side", "is below");
        build(script, 1, "amount", "36");
        assertThat(script.meaning().orElseThrow().trigger())
                .isEqualTo(new Trigger.Flow(
                        "POMP", Trigger.Side.BELOW, desk.units().toModel(Dimension.FLOW, 36)));
        build(script, 1, "when", "pressure or level at node");
        assertThat(lead(script).typed()).isEqualTo("LINK POMP 0.8 IF NODE TOREN LEVEL ABOVE 0");
        build(script, 0, "target", "the head of tank");
        build(script, 0, "amount", "41");
        build(script, 1, "when", "once, at time");
        build(script, 2, "comment", "refill");
        assertThat(lead(script).typed()).isEqualTo("TANK TOREN 41 AT TIME 0:00 ; refill");
    }

    @Test
    void theBuilderWritesARule() {
        Script<Rule> script = new Script<>(desk, new RuleLanguage(false));
        script.type(script.write(script.language().starter(new Action.SetStatus("p2", LinkStatus.OPEN), model())));

        build(script, 1, "amount", "22:00");
        build(script, 0, "controls.addCondition", "");
        build(script, 2, "subject", "node");
        build(script, 2, "variable", "pressure");
        build(script, 2, "amount", "20");
        build(script, 0, "controls.addCondition", "");
        build(script, 3, "subject", "status of");
        build(script, 3, "join", "or");
        build(script, 0, "controls.addOtherwise", "");
        build(script, 5, "effect", "closed");
        build(script, 6, "amount", "3");
        script.apply();

        assertThat(lead(script).written()).isEqualTo("""
                RULE 1
                IF SYSTEM CLOCKTIME >= 22:00
                AND NODE n2 PRESSURE < 20
                OR LINK p1 STATUS IS OPEN
                THEN LINK p2 STATUS IS OPEN
                ELSE LINK p1 STATUS IS CLOSED
                PRIORITY 3""");
        build(script, 2, "controls.drop", "");
        assertThat(lead(script).typed()).contains("22:00\nAND LINK p1 STATUS");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whatEitherFormatCanSayIsSavedAndReopenedInBoth(boolean aleid) throws IOException {
        if (aleid) {
            openTutorial();
        }
        Script<Control> controls = new Script<>(desk, new ControlLanguage(aleid));
        Script<Rule> rules = new Script<>(desk, new RuleLanguage(aleid));
        UnaryOperator<String> named =
                text -> text.replace("@", aleid ? "POMP" : "p2").replace("#", aleid ? "TOREN" : "R");
        controls.start(named.apply("""
                LINK @ OPEN AT TIME 1:30 ; early
                LINK @ CLOSED AT CLOCKTIME 10 PM
                LINK @ OPEN IF NODE # LEVEL BELOW 1 DISABLED
                LINK @ OPEN IF NODE # HEAD BELOW 41
                LINK @ CLOSED IF LINK @ ABOVE 90
                TANK # 42 AT TIME 2"""));
        controls.apply();
        rules.start(named.apply("RULE a\nIF NODE # HEAD > 42\nTHEN LINK @ STATUS IS CLOSED\nDISABLED"));
        rules.apply();
        assertThat(controls.page().getValue().pending()
                        + rules.page().getValue().pending())
                .isZero();

        assertSurvivesSaving(model -> List.of(model.controls(), model.rules()));
    }

    @Test
    void anyWordInAnyPlaceIsReadOrRefusedWithAReason() {
        List<String> odd = List.of(
                "",
                "\"",
                ";",
                "{0}",
                "NaN",
                "-1",
                "1e18",
                "1e999",
                "99999999999999999999:00",
                "1:",
                ":",
                "25",
                "PM",
                "SET",
                "DISABLED",
                "n2",
                "p2",
                "RULE",
                "OR",
                "\n");
        Script<Control> controls = new Script<>(desk, new ControlLanguage(false));
        Script<Rule> rules = new Script<>(desk, new RuleLanguage(false));
        for (String word : odd) {
            for (String text : List.of(CLOSE, LOW, "LINK p2 OPEN AT CLOCKTIME 10 PM", "LINK p2 OPEN AT TIME 2 DAYS")) {
                tryInEachPlace(controls, text, word);
            }
            tryInEachPlace(
                    rules,
                    "RULE a \nIF SYSTEM TIME > 2 \nOR NODE n2 PRESSURE < 2 \nAND SYSTEM CLOCKTIME > 2 PM \nTHEN LINK p2 STATUS IS OPEN \nPRIORITY 2",
                    word);
        }
    }

    private <T> void tryInEachPlace(Script<T> script, String text, String word) {
        List<String> words = List.of(text.split(" "));
        for (int place = 0; place < words.size(); place++) {
            List<String> changed = new ArrayList<>(words);
            changed.set(place, word);
            for (int length : List.of(place + 1, words.size())) {
                String typed = String.join(" ", changed.subList(0, length));
                script.type(typed);
                Optional<List<List<Part>>> rows = script.meaning()
                        .map(item -> script.language().build(item, new Clauses(model(), Set.of()), built -> {}));
                assertThat(rows.isPresent() || !lead(script).errors().isEmpty())
                        .as(typed)
                        .isTrue();
            }
        }
    }
}
