<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>purser</groupId>
    <artifactId>purser-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>purser-web</artifactId>
  <packaging>war</packaging>
  <description>The JSON API (Jakarta REST) and the pages (Jakarta Faces).</description>

  <dependencies>
    <dependency>
      <groupId>purser</groupId>
      <artifactId>purser-ejb</artifactId>
      <version>${project.version}</version>
      <type>ejb</type>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-jsr310</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.microprofile.openapi</groupId>
      <artifactId>microprofile-openapi-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.smallrye</groupId>
        <artifactId>smallrye-open-api-maven-plugin</artifactId>
        <version>4.3.5</version>
        <configuration>
          <outputDirectory>${project.build.outputDirectory}/openapi</outputDirectory>
          <includeDependenciesScopes>provided</includeDependenciesScopes>
          <includeDependenciesTypes>ejb</includeDependenciesTypes>
          <scanners>JAX-RS</scanners>
          <operationIdStrategy>CLASS_METHOD</operationIdStrategy>
          <filter>purser.web.api.support.OpenApiConventions</filter>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>generate-schema</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
