<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.roime</groupId>
    <artifactId>roime</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>roime-adapters-rest</artifactId>
  <name>Roime REST</name>
  <description>The HTTP server with its page, and the client that implements the same use cases.</description>

  <properties>
    <module.name>dev.roime.rest</module.name>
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
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
      <version>7.3.0</version>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-registry-prometheus</artifactId>
      <version>1.15.4</version>
    </dependency>
    <!-- Not through Micronaut's BOM, which would choose Jackson's version in this module. -->
    <dependency>
      <groupId>io.micronaut</groupId>
      <artifactId>micronaut-http-client-jdk</artifactId>
      <version>4.10.15</version>
    </dependency>
    <!-- The client will not start without a JSON mapper of Micronaut's, though every body here is bytes. -->
    <dependency>
      <groupId>io.micronaut</groupId>
      <artifactId>micronaut-jackson-databind</artifactId>
      <version>4.10.15</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.projectreactor</groupId>
      <artifactId>reactor-core</artifactId>
      <version>3.7.12</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.roime</groupId>
      <artifactId>roime-adapters-persistence</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>1.5.9</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The page's example is the README's. -->
      <resource>
        <directory>../examples</directory>
        <targetPath>dev/roime/rest/page/examples</targetPath>
        <includes>
          <include>orders.csv</include>
          <include>products.csv</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
