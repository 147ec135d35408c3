<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>perception-tools</artifactId>
  <description>The detect and dataset commands</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>files</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>cli</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>catalogue</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>clouds</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>recorder</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>replay</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>sim</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>track</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
