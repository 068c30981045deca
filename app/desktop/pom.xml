<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.waterloop</groupId>
    <artifactId>waterloop-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>waterloop-desktop</artifactId>
  <description>The window</description>

  <dependencies>
    <dependency>
      <groupId>org.waterloop</groupId>
      <artifactId>waterloop-workspace</artifactId>
    </dependency>
    <dependency>
      <groupId>org.waterloop</groupId>
      <artifactId>waterloop-figures</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
    </dependency>
    <dependency>
      <groupId>org.controlsfx</groupId>
      <artifactId>controlsfx</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.mkpaz</groupId>
      <artifactId>atlantafx-base</artifactId>
    </dependency>
    <dependency>
      <groupId>eu.hansolo</groupId>
      <artifactId>tilesfx</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kordamp.ikonli</groupId>
      <artifactId>ikonli-javafx</artifactId>
    </dependency>
    <dependency>
      <groupId>org.kordamp.ikonli</groupId>
      <artifactId>ikonli-materialdesign2-pack</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>testfx-junit5</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>openjfx-monocle</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <!-- The tests need no display, and expect English whatever the machine speaks. -->
    <argLine>
      -Dtestfx.robot=glass -Dtestfx.headless=true -Dglass.platform=Monocle -Dmonocle.platform=Headless
      -Dprism.order=sw -Djava.awt.headless=true -Dheadless.geometry=2560x1600-32
      -Dtestfx.setup.timeout=120000 -Duser.language=en -Duser.country=GB --enable-native-access=ALL-UNNAMED
    </argLine>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}/../../resources</directory>
        <targetPath>org/waterloop/desktop</targetPath>
        <excludes>
          <exclude>sentences/**</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>${project.basedir}/../..</directory>
        <targetPath>org/waterloop/desktop/manual</targetPath>
        <includes>
          <include>README.md</include>
          <include>LICENSE</include>
          <include>docs/**</include>
        </includes>
      </resource>
      <resource>
        <directory>${project.basedir}/../../sample-projects</directory>
        <targetPath>org/waterloop/desktop/samples</targetPath>
        <!-- What calculating or saving a sample leaves beside it. -->
        <excludes>
          <exclude>**/*.OUT</exclude>
          <exclude>**/*.WLR</exclude>
          <exclude>**/*.HBI</exclude>
          <exclude>**/*.bak</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
