<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>drive</artifactId>
  <description>Drives a car through its links: pre-flight, arming and the watchdog</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>race</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>can</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
