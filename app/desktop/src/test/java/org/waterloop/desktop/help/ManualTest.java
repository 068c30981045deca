package org.waterloop.desktop.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("waterloop.root"));

    private final Manual manual = new Manual();

    @Test
    void everyLinkLeadsToAPageAndAHeadingThatExist() {
        List<String> broken = manual.pages().stream()
                .flatMap(page -> page.all(Link.class).stream()
                        .map(Link::getDestination)
                        .filter(link -> !Place.isOnTheWeb(link)
                                && !exists(Place.of(page.path()).follow(link)))
                        .map(link -> page.path() + ": " + link))
                .toList();

        assertThat(broken).isEmpty();
    }

    @Test
    void theContentsListEveryPageOnce() throws IOException {
        List<String> listed = manual.chapters().stream()
                .flatMap(chapter -> chapter.entries().stream())
                .map(entry -> entry.place().path())
                .toList();

        assertThat(listed).containsExactlyInAnyOrderElementsOf(filesIn("docs", ".md"));
    }

    @Test
    void everyPictureIsThereIsShownAndIsMadeByTheScript() throws IOException {
        Set<String> shown = manual.pages().stream()
                .flatMap(page -> page.all(Image.class).stream()
                        .map(image -> Place.of(page.path())
                                .follow(image.getDestination())
                                .path()))
                .collect(Collectors.toSet());
        String script =
                Files.readString(ROOT.resolve("app/desktop/src/test/java/org/waterloop/desktop/Screenshots.java"));

        assertThat(shown).containsExactlyInAnyOrderElementsOf(filesIn("docs/images", ".png"));
        assertThat(shown).allSatisfy(path -> {
            assertThat(Manual.file(path)).isPresent();
            assertThat(script).contains("save(\"" + path.replaceAll(".*/|\\.png", "") + "\"");
        });
    }

    @Test
    void pagesHaveOnlyWhatTheWindowDraws() {
        for (Page page : manual.pages()) {
            assertThat(page.all(HtmlBlock.class)).as(page.path()).isEmpty();
            assertThat(page.all(HtmlInline.class)).as(page.path()).isEmpty();
            assertThat(page.all(Image.class))
                    .as("a picture is a paragraph of its own, in " + page.path())
                    .allMatch(image -> image.getPrevious() == null && image.getNext() == null);
        }
    }

    @Test
    void theMenuAndF1LeadToPlacesThatExist() {
        assertThat(Topics.PAGES.values().stream().map(Place::of)).allMatch(this::exists);
        assertThat(List.of(
                        HelpFeature.TUTORIAL,
                        HelpFeature.ALEID,
                        HelpFeature.KEYS,
                        HelpFeature.LICENCE,
                        HelpFeature.LIBRARIES))
                .allMatch(this::exists);
    }

    @Test
    void anchorsAndLinksAreReadAsOnGitHub() {
        Page page = Page.parse("docs/a.md", "# Title\n## Calculate > Standard\n## Flags of `run`, too\n## Title\n");
        Place here = Place.of("docs/a.md#title");

        assertThat(page.sections())
                .extracting(section -> section.place().anchor())
                .containsExactly("title", "calculate--standard", "flags-of-run-too", "title-1");
        assertThat(here.follow("#other")).isEqualTo(new Place("docs/a.md", "other"));
        assertThat(here.follow("b.md#top")).isEqualTo(new Place("docs/b.md", "top"));
        assertThat(here.follow("../README.md")).isEqualTo(Place.HOME);
    }

    @Test
    void aSearchWantsAllWordsAndPutsHeadingsFirst() {
        List<Page> pages = List.of(
                Page.parse(
                        "a.md", "# Pumps\nA tank, a tank and\na tank.\n## Cost\n| Tank | `kWh (all)` |\n|---|---|\n"),
                Page.parse("b.md", "# Storage\nIt stank.\n## Tanks\nRound ones."));

        assertThat(new Search("TANK").in(pages))
                .extracting(Search.Hit::title)
                .containsExactly("Storage › Tanks", "Pumps", "Pumps › Cost");
        assertThat(new Search(" (all pump ").in(pages))
                .extracting(Search.Hit::place, Search.Hit::excerpt)
                .containsExactly(tuple(new Place("a.md", "cost"), "Tank kWh (all)"));
        assertThat(new Search("round pump").in(pages)).isEmpty();
        assertThat(new Search(" ").in(pages)).isEmpty();
    }

    @Test
    void theTrailReturnsToWhereTheReaderWasAndANewPageEndsTheWayForward() {
        Place first = Place.of("a.md");
        Place second = Place.of("b.md");
        Trail trail = new Trail();
        trail.goTo(first, 0);
        trail.goTo(second, 120);
        trail.goTo(second, 10);

        assertThat(trail.back(40)).contains(new Trail.Visit(first, 120));
        assertThat(trail.back(120)).isEmpty();
        assertThat(trail.forward(120)).contains(new Trail.Visit(second, 40));
        trail.back(40);
        trail.goTo(Place.HOME, 0);
        assertThat(trail.forward(0)).isEmpty();
    }

    private boolean exists(Place place) {
        return manual.page(place.path())
                .filter(page -> place.anchor().isEmpty()
                        || page.sections().stream()
                                .anyMatch(section -> section.place().equals(place)))
                .isPresent();
    }

    private static List<String> filesIn(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
            return files.map(file -> folder + "/" + file.getFileName())
                    .filter(name -> name.endsWith(ending))
                    .toList();
        }
    }
}
