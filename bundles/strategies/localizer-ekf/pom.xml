<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>localizer-ekf</artifactId>
  <description>Extended Kalman localizer</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>localization</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>track</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
