<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>can</artifactId>
  <description>The CAN link to the drive-by-wire unit: DBC files, SocketCAN and candump logs</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>vehicle</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>tel.schich</groupId><artifactId>javacan-core</artifactId><version>3.5.0</version><scope>provided</scope></dependency>
    <dependency><groupId>tel.schich</groupId><artifactId>javacan-core</artifactId><version>3.5.0</version><classifier>x86_64</classifier><scope>provided</scope></dependency>
    <dependency><groupId>tel.schich</groupId><artifactId>javacan-core</artifactId><version>3.5.0</version><classifier>aarch64</classifier><scope>provided</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>1.7.36</version><scope>provided</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>1.7.36</version><scope>provided</scope></dependency>
  </dependencies>
</project>
