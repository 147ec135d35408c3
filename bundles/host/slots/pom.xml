<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>slots</artifactId>
  <description>Hosts strategies: hand-over, fallbacks, schedules and the journal</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>catalogue</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>safety</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId></dependency>
    <dependency><groupId>org.hdrhistogram</groupId><artifactId>HdrHistogram</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>track</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
