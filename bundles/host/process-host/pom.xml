<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>process-host</artifactId>
  <description>Strategies that run in processes of their own, and their Python and C++ libraries</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>catalogue</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>track</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>sim</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
