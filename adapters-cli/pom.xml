<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.roime</groupId>
    <artifactId>roime</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>roime-adapters-cli</artifactId>
  <name>Roime command line</name>
  <description>The commands, and tables for a terminal.</description>

  <properties>
    <module.name>dev.roime.cli</module.name>
    <!-- Nobody embeds this module. -->
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <japicmp.skip>true</japicmp.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.roime</groupId>
      <artifactId>roime-application</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.roime</groupId>
      <artifactId>roime-adapters-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>
</project>
