package org.waterloop.formats.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.model.Control;
import org.waterloop.model.Drawing;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Units;

/** A model while it is being read from a format's own files, with the rows that each part came from. */
public final class Draft {
    private final Vocabulary vocabulary;
    private final boolean strict;
    private final Findings findings = new Findings();
    private final List<Document> documents = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final Map<Table<?>, Names<?>> names = new HashMap<>();
    private final List<Control> controls = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final Origins origins = new Origins(this);
    private Drawing drawing = Drawing.EMPTY;
    private Options options;
    private @Nullable Units units;

    /**
     * Starts from the options that hold in a file that sets none.
     *
     * @param ignoreCase whether names that differ only in letter case are the same
     * @param strict whether words that are left over are errors, or only worth a warning
     */
    public Draft(Vocabulary vocabulary, Options standard, boolean ignoreCase, boolean strict) {
        this.vocabulary = vocabulary;
        this.options = standard;
        this.strict = strict;
        for (Table<?> table : Table.all()) {
            names.put(table, new Names<>(table, ignoreCase));
        }
    }

    /** Counts a file as read. */
    public void add(Document document) {
        documents.add(document);
        Optional<Problem> doubt = document.doubt();
        if (doubt.isPresent()) {
            findings.add(doubt.get());
        } else if (document.isEncodingGuessed()) {
            findings.addGrouped(Problem.notice(
                            "the text is not UTF-8, and is read as {0}",
                            document.charset().displayName(Locale.ROOT))
                    .at(document.place(0)));
        }
    }

    /**
     * Adds a file and splits it into sections.
     *
     * @param first the section of rows that come before any header, or empty if there should be none
     */
    public void load(Document document, String first) {
        add(document);
        Section current = new Section(document, first, 0, new ArrayList<>());
        sections.add(current);
        for (Line line : document.lines()) {
            String name = vocabulary.sectionOf(line);
            if (current.name().equals(Vocabulary.END)) {
                if (name != null && !name.equals(Vocabulary.END)) {
                    findings.addGrouped(Problem.warning("{0} is not read, since it comes after [END]", line.from(0))
                            .at(document.place(line.number())));
                }
            } else if (name != null || Vocabulary.isHeader(line)) {
                current = new Section(document, name == null ? "" : name, line.number(), new ArrayList<>());
                sections.add(current);
                if (name == null) {
                    findings.add(Problem.warning("section {0} is not known; it is kept, but not read", line.from(0))
                            .at(document.place(line.number())));
                }
            } else if (line.size() > 0) {
                addRow(current, line);
            }
        }
    }

    private void addRow(Section section, Line line) {
        Row row = new Row(this, section.document(), line, section.name());
        if (section.header() == 0 && section.name().isEmpty() && section.rows().isEmpty()) {
            Message message = Message.of("expected a section header in square brackets, not {0}", line.word(0));
            findings.add(new Problem(
                    strict ? Problem.Severity.ERROR : Problem.Severity.WARNING, row.place(), null, message));
        }
        section.rows().add(row);
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    boolean isStrict() {
        return strict;
    }

    public Findings findings() {
        return findings;
    }

    public List<Document> documents() {
        return Collections.unmodifiableList(documents);
    }

    public List<Section> sections() {
        return Collections.unmodifiableList(sections);
    }

    /** The rows of these sections, in the order of the files. */
    public List<Row> rows(String... wanted) {
        List<Row> rows = new ArrayList<>();
        for (Section section : sections) {
            if (Arrays.asList(wanted).contains(section.name())) {
                rows.addAll(section.rows());
            }
        }
        return rows;
    }

    /** The claimed rows of a section, by the key of their entry. */
    public Map<String, List<Row>> claims(String section) {
        Map<String, List<Row>> claims = new HashMap<>();
        for (Row row : rows(section)) {
            String key = row.key();
            if (key != null) {
                claims.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
            }
        }
        return claims;
    }

    @SuppressWarnings("unchecked") // The constructor files each under its own table.
    public <T extends Element> Names<T> names(Table<T> table) {
        return (Names<T>) Objects.requireNonNull(names.get(table));
    }

    public Names<Node> nodes() {
        return names(Table.NODES);
    }

    public Names<Link> links() {
        return names(Table.LINKS);
    }

    public Options options() {
        return options;
    }

    /** By the options so far, which must therefore be read first. */
    public Units units() {
        if (units == null) {
            units = Units.of(options);
        }
        return units;
    }

    public <V> void set(Option<V> option, @Nullable V value) {
        options = options.with(option, value);
        units = null;
    }

    /** Sets what a row says, unless that could not be read or is out of bounds. */
    public <V> void set(Option<V> option, @Nullable V value, Row row) {
        boolean unread = value == null || (value instanceof Double number && number.isNaN());
        if (value != null && !unread && row.accepts(option.label(), option.type(), value)) {
            set(option, value);
            origins.note(option, row);
        }
    }

    public void add(Control control, Row row) {
        controls.add(control);
        origins.note(control, row);
    }

    public void add(Rule rule, Row row) {
        rules.add(rule);
        origins.note(rule, row);
    }

    public void draw(Drawing drawing) {
        this.drawing = drawing;
    }

    void markFaulty(ElementId element) {
        origins.markFaulty(element);
    }

    /** Puts the title together from the rows of its section. */
    public void readTitle(String section) {
        List<String> lines = new ArrayList<>();
        for (Row row : rows(section)) {
            row.claim(Entry.WHOLE_SECTION);
            lines.add(row.line().from(0));
        }
        set(Options.TITLE, String.join("\n", lines));
    }

    public Model build() {
        Model model = Model.empty();
        for (Names<?> table : names.values()) {
            model = table.addTo(model);
        }
        return model.withControls(controls)
                .withRules(rules)
                .withDrawing(drawing)
                .withOptions(options);
    }

    /**
     * All that was found in reading, and all that validation finds besides.
     *
     * @param model the draft's model, with what the companion file adds
     */
    public List<Problem> problems(Model model) {
        List<String> files = new ArrayList<>();
        for (Document document : documents) {
            files.add(Disk.nameOf(document.file()));
        }
        boolean nothingRead = model.nodes().isEmpty() && nodes().isLost("");
        return findings.all(files, nothingRead ? List.of() : origins.validate(model));
    }
}
