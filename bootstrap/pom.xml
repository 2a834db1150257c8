<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.roime</groupId>
    <artifactId>roime</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>roime-bootstrap</artifactId>
  <name>Roime bootstrap</name>
  <description>The main class, its wiring and the distribution.</description>

  <properties>
    <module.name>dev.roime.bootstrap</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.roime</groupId>
      <artifactId>roime-adapters-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.roime</groupId>
      <artifactId>roime-adapters-rest</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.roime</groupId>
      <artifactId>roime-adapters-persistence</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
  </dependencies>
</project>
