<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent, so that importing this fixes no version of anyone else's library. -->
  <groupId>org.hmmtagger</groupId>
  <artifactId>hmm-tagger-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>One version for all the library modules of hmm-tagger.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.hmmtagger</groupId>
        <artifactId>hmm-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hmmtagger</groupId>
        <artifactId>hmm-smoothing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hmmtagger</groupId>
        <artifactId>hmm-decode</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hmmtagger</groupId>
        <artifactId>hmm-train</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hmmtagger</groupId>
        <artifactId>hmm-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hmmtagger</groupId>
        <artifactId>tagger-text</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hmmtagger</groupId>
        <artifactId>tagger-pipeline</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hmmtagger</groupId>
        <artifactId>tagger-report</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hmmtagger</groupId>
        <artifactId>tagger-pretrained</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hmmtagger</groupId>
        <artifactId>tagger-eval</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hmmtagger</groupId>
        <artifactId>tagger-crf</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hmmtagger</groupId>
        <artifactId>tagger-rules</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hmmtagger</groupId>
        <artifactId>tagger-neural</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.hmmtagger</groupId>
        <artifactId>tagger-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <!-- Lets `mvn spotless:apply` at the root pass through this module. -->
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
