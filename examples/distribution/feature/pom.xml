<project>
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.example</groupId><artifactId>citygrid</artifactId><version>1.0.0</version></parent>
  <artifactId>org.example.citygrid.feature</artifactId>
  <packaging>eclipse-feature</packaging>
</project>
