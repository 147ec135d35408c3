<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>fmu</artifactId>
  <description>A team's own vehicle model as the simulator's plant, by FMI 2 or 3 co-simulation</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>sim</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId></dependency>
  </dependencies>
</project>
