<?xml version="1.0" encoding="UTF-8"?>
<!-- A stock control plane to try the extension in. It keeps its data in memory, and believes any identity. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.w3id.oaap</groupId>
    <artifactId>oaap-edc-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>connector</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.edc</groupId>
      <artifactId>controlplane-base-bom</artifactId>
      <version>${edc.version}</version>
      <exclusions>
        <exclusion><groupId>org.eclipse.jetty.websocket</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.eclipse.edc</groupId><artifactId>edr-cache-api</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.edc</groupId>
      <artifactId>iam-mock</artifactId>
      <version>${edc.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty</groupId>
      <artifactId>jetty-server</artifactId>
      <version>12.1.4</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration><outputDirectory>${project.build.directory}</outputDirectory></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
