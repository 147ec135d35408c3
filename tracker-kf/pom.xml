<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>tracker-kf</artifactId>
  <description>Kalman tracker</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>ejml</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>estimation</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>track</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>car</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
