<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.graphsure</groupId>
    <artifactId>graphsure-parent</artifactId>
    <version>2.0.0</version>
  </parent>

  <artifactId>graphsure-tables</artifactId>
  <name>GraphSURE tables</name>
  <description>Estimators for denoising a whole table at once.</description>

  <dependencies>
    <dependency>
      <groupId>io.graphsure</groupId>
      <artifactId>graphsure-estimators</artifactId>
    </dependency>
    <dependency>
      <groupId>io.graphsure</groupId>
      <artifactId>graphsure-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
