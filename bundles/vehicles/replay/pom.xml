<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>replay</artifactId>
  <description>A recording as a vehicle</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>vehicle</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>mcap</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>messages</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
