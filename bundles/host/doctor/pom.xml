<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>doctor</artifactId>
  <description>Reports on the optional system libraries, and on a profile's links</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>cli</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>ipopt</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>dds</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>race</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
