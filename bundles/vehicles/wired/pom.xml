<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>wired</artifactId>
  <description>What all links share, at both ends: the handshake, one clock, and the checks on what arrives</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>vehicle</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
