<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.graphsure</groupId>
    <artifactId>graphsure-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>graphsure-cli</artifactId>
  <name>GraphSURE command line</name>
  <description>The graphsure program.</description>

  <dependencies>
    <dependency>
      <groupId>io.graphsure</groupId>
      <artifactId>graphsure-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.graphsure</groupId>
      <artifactId>graphsure-io</artifactId>
    </dependency>
    <dependency>
      <groupId>io.graphsure</groupId>
      <artifactId>graphsure-report</artifactId>
    </dependency>
    <dependency>
      <groupId>io.graphsure</groupId>
      <artifactId>graphsure-frames</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.graphsure</groupId>
      <artifactId>graphsure-thresholds</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.graphsure</groupId>
      <artifactId>graphsure-estimators</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.graphsure</groupId>
      <artifactId>graphsure-openblas</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.22.4</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
    <dependency>
      <groupId>io.graphsure</groupId>
      <artifactId>graphsure-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <!-- target/graphsure.jar and target/lib together are the program. -->
  <build>
    <finalName>graphsure</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>io.graphsure.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
