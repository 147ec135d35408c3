<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>track</artifactId>
  <description>Track files, the road frame and the race line</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>files</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>car</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>net.sf.geographiclib</groupId><artifactId>GeographicLib-Java</artifactId><version>2.0</version><scope>provided</scope></dependency>
  </dependencies>
</project>
