<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>race</artifactId>
  <description>Simulated races</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>pitwall</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>report</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>wired</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>truth</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>planner-lanes</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>control-purepursuit</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>estimator-online</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>predictor-learned</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
