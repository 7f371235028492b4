<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: importing this must not bring in the versions of our own dependencies. -->
  <groupId>io.graphsure</groupId>
  <artifactId>graphsure-bom</artifactId>
  <version>2.0.0</version>
  <packaging>pom</packaging>

  <name>GraphSURE BOM</name>
  <description>The versions of the GraphSURE artifacts.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-frames</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-thresholds</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-estimators</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-tables</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-maps</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-cells</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-sheets</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-mesh</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-report</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-openblas</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-guice</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.graphsure</groupId>
        <artifactId>graphsure-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-deploy-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
    </plugins>
  </build>
</project>
