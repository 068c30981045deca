package org.waterloop.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Curve;
import org.waterloop.model.Demand;
import org.waterloop.model.Drawing;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Premise;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.Fields;

class EntryTextTest {
    private static final Model SMALL = Model.empty().with(Junction.of("A", 1));

    private static final List<Edit> EVERY_KIND = List.of(
            new Edit.SetField<>(ElementId.node("A"), DemandFields.of(1).average(), 0.0025),
            new Edit.SetOption<>(Options.STOP, Duration.ofHours(48)),
            new Edit.SetOptions(Options.defaults().with(Options.YEAR, 2035).with(Options.QUALITY, QualityKind.AGE)),
            new Edit.Add(Table.NODES, Junction.of("B", -1.5, Demand.of(0.001).withPattern("1")), 3),
            new Edit.Remove(ElementId.link("P1")),
            new Edit.Replace(Table.PUMP_CURVES, Curve.through("1", new Point(0, 50), new Point(0.1, Double.NaN))),
            new Edit.Rename(ElementId.node("A"), "België \"1\""),
            new Edit.SetControls(List.of(Control.of(
                    new Action.SetStatus("P1", LinkStatus.CLOSED), new Trigger.Head("T", Trigger.Side.ABOVE, 42.5)))),
            new Edit.SetRules(List.of(new Rule(
                    "night",
                    List.of(List.of(new Premise.OfStatus("P1", true, LinkStatus.OPEN))),
                    List.of(new Action.SetSetting("V", 20)),
                    List.of(),
                    1,
                    true))),
            new Edit.SetDrawing(Drawing.EMPTY.withLines(List.of(List.of(new Point(1, 2))))),
            new Edit.Batch(List.of(new Edit.SetOption<>(Options.YEAR, null))));

    private static Entry applied(Edit edit) {
        return new Entry.Applied(new Step("step", edit, new Edit.Batch(List.of())));
    }

    private static List<String> lines(String resource) throws IOException {
        try (InputStream sample = EntryTextTest.class.getResourceAsStream(resource)) {
            return new String(sample.readAllBytes(), UTF_8).lines().toList();
        }
    }

    private static void expectRoundTrip(Edit edit) {
        assertThat(EntryText.read(EntryText.write(applied(edit)))).isEqualTo(applied(edit));
    }

    @Test
    void theSampleOfVersionOneHoldsEveryKindOfEntryAndEdit() throws IOException {
        List<Entry> entries = Stream.concat(
                        EVERY_KIND.stream().map(EntryTextTest::applied),
                        Stream.of(
                                new Entry.Undone(),
                                new Entry.Redone(),
                                new Entry.Saving(new Fingerprint("ab")),
                                new Entry.Saved(new Fingerprint("ab"))))
                .toList();
        assertThat(lines("entries-1.jsonl")).map(EntryText::read).isEqualTo(entries);
        assertThat(entries).map(EntryText::write).isEqualTo(lines("entries-1.jsonl"));
        assertThat(Stream.concat(entries.stream(), EVERY_KIND.stream())
                        .<Class<?>>map(Object::getClass)
                        .toList())
                .containsAll(Stream.of(Entry.class, Edit.class)
                        .flatMap(EntryText::recordsOf)
                        .toList());
    }

    @Test
    void noNameInTheJournalChangesUnnoticed() throws IOException {
        assertThat(Vocabulary.lines())
                .as("what a journal can hold; see \"Changing the model\" in docs/store.md")
                .containsExactlyInAnyOrderElementsOf(lines("vocabulary-" + JournalTables.VERSION + ".txt"));
    }

    @Property(tries = 500, seed = "1999")
    void anyEditIsReadBackEqual(@ForAll long seed) {
        AnyEdit any = new AnyEdit(seed);
        EntryText.recordsOf(Edit.class).forEach(kind -> expectRoundTrip(any.ofKind(kind, SMALL)));
    }

    @Property(tries = 20, seed = "1998")
    void everyElementFieldAndOptionIsReadBackEqual(@ForAll long seed) {
        AnyEdit any = new AnyEdit(seed);
        for (Table<?> table : Table.all()) {
            EntryText.recordsOf(table.type())
                    .forEach(kind -> expectRoundTrip(new Edit.Add(table, (Element) any.value(kind), Edit.Add.LAST)));
        }
        Stream.concat(Fields.all().stream(), DemandFields.of(7).all().stream())
                .forEach(field -> expectRoundTrip(any.setField(ElementId.node("A"), field)));
        Options.all().forEach(option -> expectRoundTrip(any.setOption(option)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{\"is\":\"Undone\"",
                "{\"is\":\"java.lang.Object\"}",
                "{\"is\":\"org.waterloop.workspace.Entry$Undone\"}",
                "{\"is\":\"Batch\",\"edits\":[]}",
                "{\"is\":\"Undone\",\"count\":2}",
                "{\"is\":\"Saved\"}",
                "{\"is\":\"Saved\",\"files\":null}"
            })
    void otherTextIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> EntryText.read(text));
    }
}
