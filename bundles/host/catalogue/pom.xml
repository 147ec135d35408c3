<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>catalogue</artifactId>
  <description>The installed strategies and plugins</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>cli</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
