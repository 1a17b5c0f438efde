<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.totum</groupId>
    <artifactId>totum-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>totum-benchmarks</artifactId>
  <name>Totum benchmarks</name>
  <description>Times evaluators against their peers, and javac with and without Totum.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <javac.lint>-Xlint:all,-processing</javac.lint>
    <jmh.version>1.37</jmh.version>
    <!-- Which tables to measure: any of shallow, deep and javac. -->
    <tables>shallow,deep,javac</tables>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.totum</groupId>
      <artifactId>totum-annotations</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Orders this build after the processor's. -->
    <dependency>
      <groupId>dev.totum</groupId>
      <artifactId>totum-processor</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>org.functionaljava</groupId>
      <artifactId>functionaljava</artifactId>
      <version>5.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.totum</groupId>
              <artifactId>totum-processor</artifactId>
              <version>${project.version}</version>
            </path>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>benchmarks</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>measure</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${jdk.commands}java</executable>
                  <arguments>
                    <argument>-Dsun.misc.unsafe.memory.access=allow</argument>
                    <argument>-cp</argument>
                    <classpath/>
                    <argument>dev.totum.benchmarks.Report</argument>
                    <argument>${project.basedir}/../..</argument>
                    <argument>${tables}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
