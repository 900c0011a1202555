<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hmmtagger</groupId>
    <artifactId>hmm-tagger</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tagger-report</artifactId>
  <description>Tables, pages and trellis diagrams for the command line and the server.</description>

  <dependencies>
    <dependency>
      <groupId>org.hmmtagger</groupId>
      <artifactId>hmm-decode</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hmmtagger</groupId>
      <artifactId>hmm-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hmmtagger</groupId>
      <artifactId>tagger-eval</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hmmtagger</groupId>
      <artifactId>hmm-train</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hmmtagger</groupId>
      <artifactId>tagger-query</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hmmtagger</groupId>
      <artifactId>tagger-rules</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.collections</groupId>
      <artifactId>eclipse-collections-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.collections</groupId>
      <artifactId>eclipse-collections</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal</artifactId>
    </dependency>
  </dependencies>
</project>
