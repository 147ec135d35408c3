<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>control-lqr</artifactId>
  <description>LQR controller</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>driving</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>ejml</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
