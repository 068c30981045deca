package org.waterloop.formats.background;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.model.Background;
import org.waterloop.model.Drawing;

class BackgroundFilesTest {
    @TempDir
    Path root;

    private Path project;

    @BeforeEach
    void makeFolders() throws IOException {
        project = Files.createDirectory(root.resolve("town")).resolve("town.inp");
        Files.writeString(root.resolve("outside.png"), "outside");
    }

    @Test
    void noNameLeadsOutOfTheFolder() {
        for (String name : List.of(
                "../outside.png", "..\\outside.png", root.resolve("outside.png").toString(), "..", "", "a\0.png")) {
            assertThatThrownBy(() -> BackgroundFiles.locate(project, name))
                    .hasMessageContaining("not in the folder of the project");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void norDoesALink() throws IOException {
        Files.createSymbolicLink(project.resolveSibling("link.png"), root.resolve("outside.png"));
        assertThatThrownBy(() -> BackgroundFiles.locate(project, "link.png")).hasMessageContaining("not in the folder");
    }

    @Test
    void epanetsFullPathStandsForTheFileBesideTheProject() throws IOException {
        Path beside = Files.writeString(project.resolveSibling("map.bmp"), "");
        assertThat(Files.isSameFile(BackgroundFiles.locate(project, "C:\\Maps\\MAP.BMP"), beside))
                .isTrue();
    }

    @Test
    void aFileFromElsewhereIsCopiedInOnceAndOverNothing() throws IOException {
        Path taken = Files.writeString(project.resolveSibling("outside.png"), "another");
        assertThat(BackgroundFiles.bringIn(project, root.resolve("outside.png")))
                .isEqualTo("outside-2.png");
        assertThat(BackgroundFiles.bringIn(project, root.resolve("outside.png")))
                .isEqualTo("outside-2.png");
        assertThat(BackgroundFiles.bringIn(project, taken)).isEqualTo("outside.png");
        assertThat(taken).hasContent("another");
        assertThat(project.resolveSibling("outside-2.png")).hasContent("outside");
    }

    @Test
    void aShapefileComesWithItsPartsAndGoesAlongWithThem() throws IOException {
        for (String name : List.of("roads.shp", "roads.DBF", "roads.prj", "roads.txt")) {
            Files.writeString(root.resolve(name), name);
        }
        String name = BackgroundFiles.bringIn(project, root.resolve("roads.shp"));
        Drawing drawing = Drawing.EMPTY.withBackgrounds(
                List.of(Background.Vectors.of(name), Background.Vectors.of("../outside.png")));
        BackgroundFiles.copy(BackgroundFiles.along(project, drawing, root.resolve("copy/town.inp")));
        assertThat(root.resolve("copy").toFile().list())
                .containsExactlyInAnyOrder("roads.shp", "roads.dbf", "roads.prj");
    }
}
