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

  <artifactId>tagger-search</artifactId>
  <description>Searches raw text, documents and corpora for a pattern, tagging on the way.</description>

  <dependencies>
    <dependency>
      <groupId>org.hmmtagger</groupId>
      <artifactId>tagger-pipeline</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hmmtagger</groupId>
      <artifactId>tagger-query</artifactId>
    </dependency>
  </dependencies>
</project>
