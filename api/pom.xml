<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>api</artifactId>
  <description>Service interfaces and the values that cross them</description>
</project>
