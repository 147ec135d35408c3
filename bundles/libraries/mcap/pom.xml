<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.0.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>mcap</artifactId>
  <description>The MCAP container format</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>files</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>com.github.luben</groupId><artifactId>zstd-jni</artifactId><version>1.6.0-1</version></dependency>
  </dependencies>
</project>
