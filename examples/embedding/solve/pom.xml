<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>embedding</artifactId>
    <version>1</version>
  </parent>

  <artifactId>solve</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.roime</groupId>
      <artifactId>roime-domain</artifactId>
      <version>${roime.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <mainClass>com.example.solve.SolveOneItem</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
