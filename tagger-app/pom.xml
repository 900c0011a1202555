<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hmmtagger</groupId>
    <artifactId>hmm-tagger</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tagger-app</artifactId>
  <description>The command line, the local page and the jlink image.</description>

  <dependencies>
    <dependency>
      <groupId>org.hmmtagger</groupId>
      <artifactId>hmm-train</artifactId>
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
      <artifactId>tagger-pretrained</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hmmtagger</groupId>
      <artifactId>tagger-neural</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>image</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-XX:+UseSerialGC</argument>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-Dfile.encoding=UTF-8</argument>
                <argument>${project.basedir}/src/image/ImageBuilder.java</argument>
                <argument>${project.basedir}</argument>
                <argument>${project.build.directory}/${project.build.finalName}.jar</argument>
                <classpath/>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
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
</project>
