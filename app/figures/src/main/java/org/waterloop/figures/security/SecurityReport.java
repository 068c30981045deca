package org.waterloop.figures.security;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.colouring.LegendLayout;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paper.MapPlate;
import org.waterloop.figures.printable.Passage;
import org.waterloop.figures.printable.Printable;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.study.security.Assessment;
import org.waterloop.study.security.LowPressure;
import org.waterloop.study.security.Verdict;

/** The report for a supply plan: verdict, assumptions, map and ranked outages. */
public final class SecurityReport {
    /** Besides those that fail or were not solved, which are all listed. */
    private static final int LISTED = 30;

    private final Assessment assessment;
    private final Model model;
    private final Wording wording;
    private final SecurityTables tables;
    private final List<Passage> passages = new ArrayList<>();

    private SecurityReport(Assessment assessment, Wording wording) {
        this.assessment = assessment;
        this.wording = wording;
        model = assessment.study().model();
        tables = new SecurityTables(model, wording);
    }

    /** Without a scenario, the report is of the base. */
    public static Printable.Document of(Assessment assessment, Optional<String> scenario, Wording wording) {
        String title = assessment.study().model().options().get(Options.TITLE);
        return new Printable.Document(
                scenario.map(name -> wording.of("Supply security in scenario {0}", name))
                        .orElse(wording.of("Supply security")),
                title.strip().lines().findFirst().orElse(""),
                () -> new SecurityReport(assessment, wording).compose());
    }

    private List<Passage> compose() {
        SecurityWords words = new SecurityWords(wording);
        Assumptions assumptions = new Assumptions(assessment, wording);
        passages.add(new Passage.Title(wording.of("Verdict")));
        passages.add(new Passage.Paragraph(words.verdict(assessment)));
        passages.add(new Passage.Paragraph(words.pressure(assessment.study())));
        passages.add(new Passage.Title(wording.of("The rule")));
        passages.addAll(assumptions.ofRule());
        passages.add(new Passage.Title(wording.of("The calculation")));
        passages.addAll(assumptions.ofCalculation());
        addMap();
        addOutages();
        addLowPressures();
        return passages;
    }

    private void addMap() {
        NetworkShape shape = new NetworkShape(model);
        passages.add(new Passage.Title(wording.of("Map")));
        if (shape.extent().isEmpty()) {
            passages.add(new Passage.Paragraph(wording.of("No node has coordinates, so there is no map.")));
            return;
        }
        Situation situation = Situation.of(model);
        Colouring colouring =
                Colouring.of(new SecurityColours(wording).byVerdict(assessment), LegendLayout.STANDARD, situation);
        passages.add(new Passage.Plate(
                MapPlate.of(situation, shape, colouring, MapOptions.STANDARD, Set.of(), Optional.empty(), wording)));
    }

    private void addOutages() {
        List<SecurityTables.Ranked> all = SecurityTables.ranked(assessment);
        int shown = (int)
                Math.min(all.size(), 1 + assessment.count(Verdict.FAIL) + assessment.count(Verdict.UNSOLVED) + LISTED);
        passages.add(new Passage.Title(wording.of("Outages, worst first")));
        passages.add(
                new Passage.Paragraph(
                        wording.of(
                                "The first row is undisturbed supply. The cluster is the largest that gets less than the share. An outage fails if that cluster has the size of the rule.")));
        passages.add(new Passage.Rows(ResultColumn.table("", "", tables.outages(), all.subList(0, shown))));
        if (shown < all.size()) {
            passages.add(new Passage.Paragraph(
                    wording.of("Outages that are not listed, of which none fails: {0}.", all.size() - shown)));
        }
    }

    private void addLowPressures() {
        List<LowPressure> low = assessment.study().lowPressures();
        if (!low.isEmpty() && assessment.study().undisturbed().verdict() != Verdict.UNSOLVED) {
            passages.add(new Passage.Title(wording.of("Low pressure in undisturbed supply")));
            passages.add(new Passage.Rows(
                    ResultColumn.table("", "", tables.lowPressures(), low.subList(0, Math.min(LISTED, low.size())))));
            if (low.size() > LISTED) {
                passages.add(new Passage.Paragraph(
                        wording.of("Nodes that are too low as well, and are not listed: {0}.", low.size() - LISTED)));
            }
        }
    }
}
