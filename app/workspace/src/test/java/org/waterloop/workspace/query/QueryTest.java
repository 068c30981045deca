package org.waterloop.workspace.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.formats.Formats;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Simulation;
import org.waterloop.workspace.Street;
import org.waterloop.workspace.UserHome;

class QueryTest {
    private static final String ENDLESS =
            "select sum(a.x * b.x) from system_range(1, 1000000) a, system_range(1, 1000000) b";

    @TempDir
    Path folder;

    private Model model;
    private QueryScope scope;

    @BeforeEach
    void calculate() throws IOException {
        model = Formats.read(Files.writeString(folder.resolve("street.inp"), Street.TEXT))
                .model();
        Model higher = model.with(model.nodes().get("Ash").withElevation(12));
        scope = new QueryScope(
                Dataset.of(Simulation.of(model).run()),
                Optional.of(Dataset.of(Simulation.of(higher).run())),
                Duration.ofHours(1),
                Optional.of("O'Elm"));
    }

    private QueryAnswer ask(String sql) {
        return new Query(sql).ask(scope, Query.Limits.ofRows(100), done -> true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            select id, kind, diameter from links where diameter = 110; -- small | [[Side, pipe, 110.0]]
            SELECT ID, Average_Demand, comment FROM NODES WHERE elevation = 10 | [[Ash, 20.0, by the church]]
            select round(pressure, 2) from node_results where id = 'Ash' order by time_s | [[36.18], [40.0], [36.18]]
            select round(pressure), time_s / 3600 as hour from node_results where id = @id and time_s = @time_s | [[35.0, 1]]
            select count(*) from node_results | [[9]]
            select count(*) from node_results where time_s = 1800 or id = null | [[0]]
            select count(*) from node_results where time_s in (0, 7200, 5) and id in ('Ash', 'Lake', 'x') | [[4]]
            select count(*) from node_results where (time_s, id) in (values (0, 'Ash'), (7200, 'Ash'), (0, 'Lake')) | [[3]]
            select id from links where (from_node, to_node) in (('Lake', 'Ash'), ('Lake', 'x'), ('x', 'Ash')) | [[Main]]
            select count(*) from node_results where time_s in (0, null) | [[3]]
            select count(*) from node_results where id in (select to_node from links) and time_s > 0 | [[4]]
            select id, count(*) from node_results group by id order by id desc | [[O'Elm, 3], [Lake, 3], [Ash, 3]]
            select n.id from nodes n left join links l on l.from_node = n.id where l.id is null | [[O'Elm]]
            select round(a.pressure - b.pressure) from node_results a join other.node_results b using (time_s, id) where a.id = 'Ash' and a.time_s = 0 | [[2.0]]
            with m as (select id, max(flow) top from link_results group by id) select round(top) from links join m using (id) where length > 500 | [[20.0]]
            select average, factor from demands join patterns on patterns.id = pattern where step = 2 | [[20.0, 0.0]]
            select id, x, y from curves | [[Spare, 10.0, 30.0]]
            select count(*) from groups, notes, stations, pumping, pumping_results | [[0]]
            """)
    void answers(String sql, String rows) {
        assertThat(ask(sql).rows()).hasToString(rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            select id\\nfrom nodes wher x > 1 | line 2, position 17: x is not expected here
            select id from nodes where | the query ends too soon
            select pressure from nodes | line 1, position 8: there is no column pressure here; it is in node_results
            select * from nods | line 1, position 15: there is no table nods
            select id from nodes, links | more than one table has a column id
            select * from nodes where id = 12 | write names in single quotes
            select @time | there is no parameter @time
            select 1; select 2 | one statement
            select 1; drop table nodes | one statement
            delete from nodes | can only read
            create local temporary table t(a int) | can only read
            set password 'x' | can only read
            create alias f for 'java.lang.Math.abs(int)' | can only read
            select cast(x'00' as java_object) | can only read
            select file_read('FOLDER/street.inp') | can only read
            select * from csvread('FOLDER/street.inp') | can only read
            select file_write('x', 'FOLDER/new') | can only read
            select csvwrite('FOLDER/new', 'select 1') | can only read
            select * from link_schema('a', '', 'jdbc:h2:FOLDER/new', '', '', 'public') | can only read
            script to 'FOLDER/new' | can only read
            """)
    void refuses(String sql, String words) {
        assertThatThrownBy(() -> ask(sql.replace("\\n", "\n").replace("FOLDER", folder.toString())))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining(words);
        assertThat(folder.toFile().list()).containsExactly("street.inp");
    }

    @Test
    void columnsKeepTheirUnitsAndElements() {
        QueryAnswer answer = ask(
                "select id, max(flow) - min(flow) as swing, max(velocity) from link_results group by id order by id");
        assertThat(answer.columns()).extracting(QueryColumn::name).containsExactly("id", "swing", "max(velocity)");
        assertThat(answer.columns())
                .extracting(QueryColumn::dimension)
                .containsExactly(Dimension.NONE, Dimension.FLOW, Dimension.VELOCITY);
        assertThat(answer.elements()).containsExactly(ElementId.link("Main"), ElementId.link("Side"));
    }

    @Test
    void inputNeedsNoResults() {
        scope = new QueryScope(
                new Dataset(model, () -> {
                    throw new ProblemException(Problem.error("none"));
                }),
                Optional.empty(),
                Duration.ZERO,
                Optional.empty());
        assertThat(ask("select id as node_results from nodes").rows()).hasSize(3);
        assertThatThrownBy(() -> ask("select * from pumping")).hasMessage("none");
    }

    @Test
    void rowsMemoryAndTimeHaveAnEnd() {
        QueryAnswer many = ask("select * from system_range(1, 1000000000)");
        assertThat(many.rows()).hasSize(100);
        assertThat(many.complete()).isFalse();
        assertThatThrownBy(() -> new Query(ENDLESS).ask(scope, Query.Limits.ofRows(1), done -> false))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> new Query("select repeat('x', 999) || x from system_range(1, 1000000000) order by 1")
                        .ask(scope, new Query.Limits(1, 1 << 20), done -> true))
                .hasMessageContaining("too much memory");
    }

    @Test
    void theBuilderKeepsTextAsText() {
        QueryTable nodes = QueryTable.named("nodes").orElseThrow();
        QueryColumn id = nodes.column("id").orElseThrow();
        Map.of("'e", "[[0.0, O'Elm], [1.0, O'Elm], [2.0, O'Elm]]", "%", "[]", "' or true --", "[]")
                .forEach((text, rows) -> {
                    QueryPlan plan = new QueryPlan(
                            nodes,
                            List.of(id),
                            List.of(new QueryPlan.Filter(id, QueryPlan.Test.CONTAINS, text)),
                            QueryPlan.When.SERIES,
                            Optional.empty(),
                            false,
                            10);
                    assertThat(ask(plan.sql()).rows()).hasToString(rows);
                });
    }

    @Test
    void savedQueriesOfVersionOneAreReadAndChanged() throws IOException {
        UserHome home = new UserHome(folder);
        try (InputStream fixed = QueryTest.class.getResourceAsStream("queries-1.mv.db")) {
            Files.copy(fixed, home.savedQueries());
        }
        QueryLibrary library = new QueryLibrary(home);
        assertThat(library.list()).containsExactly(new SavedQuery("All", "Every node", "select * from nodes"));
        SavedQuery odd = new SavedQuery("'; --", "", "select 'a'");
        library.save(odd);
        library.delete("All");
        assertThat(library.list()).containsExactly(odd);
    }

    @Test
    void regularExpressionsWorkAndAHopelessOneEndsWithCancel() {
        assertThat(
                        ask("select regexp_replace(id, '(.)s', '$1'), regexp_substr(id, 's.'), regexp_substr(id, 'z') from nodes where REGEXP_LIKE(id, '(?i)^a')")
                                .rows())
                .hasToString("[[Ah, sh, null]]");
        assertThatThrownBy(() -> ask("select regexp_like(id, '(') from nodes"))
                .hasMessage("( is no regular expression");
        assertThatThrownBy(() -> ask("select id regexp 'a' from nodes")).hasMessageContaining("write regexp_like");

        Query hopeless = new Query("select regexp_like(repeat('a', 99) || id, '^(.*a){40}#') from nodes");
        assertThatThrownBy(() -> hopeless.ask(scope, Query.Limits.ofRows(1), done -> !isMatching()))
                .isInstanceOf(CancellationException.class);
        assertThat(isMatching()).isFalse();
    }

    private static boolean isMatching() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().equals(RegexFunctions.class.getName()));
    }
}
