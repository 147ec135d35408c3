<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hotlap</groupId><artifactId>hotlap</artifactId><version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>onnx</artifactId>
  <description>ONNX Runtime, loaded once</description>
  <dependencies>
    <dependency><groupId>org.hotlap</groupId><artifactId>api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.hotlap</groupId><artifactId>files</artifactId><version>${project.version}</version></dependency>
    <dependency>
      <groupId>com.microsoft.onnxruntime</groupId><artifactId>${onnxruntime.artifact}</artifactId><version>1.28.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
  <properties>
    <!-- onnxruntime_gpu has the CUDA and TensorRT providers too, and is 742 MB. -->
    <onnxruntime.artifact>onnxruntime</onnxruntime.artifact>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <!-- Each build would pack the native libraries anew, and each run unpack one. -->
        <configuration><archive><compress>false</compress></archive></configuration>
      </plugin>
    </plugins>
  </build>
</project>
