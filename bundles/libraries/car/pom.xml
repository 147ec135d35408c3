<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>car</artifactId>
  <description>Car files, tyres, engine and the grip envelope</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>files</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
