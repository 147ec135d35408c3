<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>ejml</artifactId>
  <description>EJML as one bundle</description>
  <dependencies>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-simple</artifactId><version>0.46.1</version><scope>provided</scope></dependency>
  </dependencies>
</project>
