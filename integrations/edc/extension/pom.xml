<?xml version="1.0" encoding="UTF-8"?>
<!-- The extension. All that it needs is in any EDC control plane. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.w3id.oaap</groupId>
    <artifactId>oaap-edc-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>oaap-edc</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.edc</groupId>
      <artifactId>control-plane-spi</artifactId>
      <version>${edc.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
