<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.roime</groupId>
    <artifactId>roime</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>roime-application</artifactId>
  <name>Roime application</name>
  <description>The use cases, and the ports through which adapters reach them.</description>

  <properties>
    <module.name>dev.roime.application</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.roime</groupId>
      <artifactId>roime-domain</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.inject</groupId>
      <artifactId>jakarta.inject-api</artifactId>
    </dependency>
  </dependencies>
</project>
