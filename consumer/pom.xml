<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.graphsure</groupId>
    <artifactId>graphsure-parent</artifactId>
    <version>2.0.0</version>
  </parent>

  <artifactId>graphsure-consumer</artifactId>
  <name>GraphSURE consumer tests</name>
  <description>Uses the jars, the POMs and the archive as a stranger does. Not published.</description>

  <properties>
    <unpublished>true</unpublished>
    <example>${project.basedir}/../examples/plugin</example>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.graphsure</groupId>
      <artifactId>graphsure-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.graphsure</groupId>
      <artifactId>graphsure-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <!-- The example has no parent, so it is also built as this module's source, where our checks reach it. -->
  <build>
    <sourceDirectory>${example}/src/main/java</sourceDirectory>
    <resources>
      <resource>
        <directory>${example}/src/main/resources</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${example}/src/test/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>release</id>
      <!-- All that is released, so that it is built first. The invoker installs what has the scope runtime. -->
      <dependencies>
        <dependency>
          <groupId>io.graphsure</groupId>
          <artifactId>graphsure-bom</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>runtime</scope>
        </dependency>
        <dependency>
          <groupId>io.graphsure</groupId>
          <artifactId>graphsure-cli</artifactId>
          <version>${project.version}</version>
          <scope>runtime</scope>
        </dependency>
        <dependency>
          <groupId>io.graphsure</groupId>
          <artifactId>graphsure-guice</artifactId>
          <scope>runtime</scope>
        </dependency>
        <dependency>
          <groupId>io.graphsure</groupId>
          <artifactId>graphsure-spark</artifactId>
          <version>${project.version}</version>
          <scope>runtime</scope>
        </dependency>
        <dependency>
          <groupId>io.graphsure</groupId>
          <artifactId>graphsure-testkit</artifactId>
          <scope>runtime</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <!-- Builds and tests the example by its own POM, from a repository under target. -->
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <version>3.10.1</version>
            <configuration>
              <projectsDirectory>${example}</projectsDirectory>
              <pomIncludes>pom.xml</pomIncludes>
              <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
              <settingsFile>src/it/settings.xml</settingsFile>
              <mergeUserSettings>true</mergeUserSettings>
              <failIfNoProjects>true</failIfNoProjects>
              <streamLogsOnFailures>true</streamLogsOnFailures>
            </configuration>
            <executions>
              <execution>
                <id>install</id>
                <goals>
                  <goal>install</goal>
                </goals>
              </execution>
              <execution>
                <id>class-path</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <cloneProjectsTo>${project.build.directory}/class path</cloneProjectsTo>
                  <properties>
                    <surefire.useModulePath>false</surefire.useModulePath>
                  </properties>
                </configuration>
              </execution>
              <execution>
                <id>module-path</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <cloneProjectsTo>${project.build.directory}/module path</cloneProjectsTo>
                  <properties>
                    <surefire.useModulePath>true</surefire.useModulePath>
                  </properties>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <graphsure.version>${project.version}</graphsure.version>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
