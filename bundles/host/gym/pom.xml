<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>gym</artifactId>
  <description>The simulator as a reinforcement learning environment</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>process-host</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>race</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
