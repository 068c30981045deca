package org.waterloop.formats.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.waterloop.formats.Formats;
import org.waterloop.formats.Mutations;
import org.waterloop.formats.text.Document;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.check.Validation;
import org.waterloop.model.scenario.Derived;
import org.waterloop.model.scenario.Variant;
import org.waterloop.simulation.Simulation;

abstract class ExchangeFixture {
    /** One pipe that loses 3.821 m at 20 l/s, by Hazen-Williams. */
    static final String STREET = """
            [JUNCTIONS]
            Ash 10 20
            [RESERVOIRS]
            Lake 50
            [PIPES]
            Main Lake Ash 1000 200 100
            [OPTIONS]
            Units LPS
            """;

    /** One of all that a change can name. */
    static final String TOWN = """
            [JUNCTIONS]
            Ash 10 20
            Elm 12 0
            Oak 5 0
            Fir 5
            [RESERVOIRS]
            Lake 50
            [TANKS]
            Tower 40 5 0 10 10 0
            [PIPES]
            Main Lake Ash 1000 200 100
            Riser Elm Tower 100 150 120
            [PUMPS]
            Lift Ash Elm POWER 2
            [VALVES]
            Reducer Ash Oak 100 PRV 20
            Throttle Oak Fir 100 TCV 5
            [DEMANDS]
            Oak 2 day ;homes
            Oak 1 ;shops
            [PATTERNS]
            day 0.5 1.5
            [CONTROLS]
            LINK Lift CLOSED IF NODE Tower ABOVE 9 ; full, or nearly
            [RULES]
            RULE low
            IF TANK Tower LEVEL < 2
            THEN PUMP Lift STATUS IS OPEN
            [TIMES]
            Duration 6
            [OPTIONS]
            Units LPS
            """;

    static Model model(String text) {
        Path file = Path.of("model.inp").toAbsolutePath();
        return Formats.read(file, Map.of(file, text.getBytes(StandardCharsets.UTF_8)))
                .orThrow();
    }

    static ImportFile file(String text) {
        return new ImportFile(Document.of(Path.of("plan.txt"), text.getBytes(StandardCharsets.UTF_8)));
    }

    static Import tried(Model model, Parcel parcel, String text) {
        return file(text).into(model, null, parcel, ImportFile.Choices.USUAL);
    }

    /** The model, or its new scenario, after an import that has no errors. */
    static Model imported(Model model, Parcel parcel, String text) {
        Import result = tried(model, parcel, text);
        assertThat(errors(result)).isEmpty();
        return after(model, result);
    }

    static Model after(Model model, Import result) {
        return Variant.of(result.edit().applyTo(model), result.scenario()).model();
    }

    static List<String> errors(Import result) {
        return result.problems().stream()
                .filter(Problem::isError)
                .map(Problem::toString)
                .toList();
    }

    static List<String> omissions(Export export) {
        return export.omissions().stream()
                .map(problem -> problem.message().text())
                .toList();
    }

    static Model withScenario(Model base, Model wanted) {
        return base.with(Table.SCENARIOS, Derived.scenario("plan", "A plan, for later", base, wanted));
    }

    static Junction junction(Model model, String name) {
        return (Junction) model.nodes().get(name);
    }

    static Pipe main(Model model) {
        return (Pipe) model.links().get("Main");
    }

    static double headOfAsh(Model model, int hour) {
        return Simulation.of(model).run().at(Duration.ofHours(hour)).node("Ash").head();
    }

    /** Whatever a damaged file adds must leave a model without errors. */
    static void mutate(Model model, Parcel parcel, String good) {
        Mutations.ofText(good, 300, text -> {
            Import result = tried(model, parcel, text);
            assertThat(Validation.of(after(model, result))).as(text).noneMatch(Problem::isError);
        });
    }
}
