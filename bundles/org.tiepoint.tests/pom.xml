<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tiepoint</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tiepoint.tests</artifactId>
  <!--
    A plain Maven module. Its class path is every jar of the p2 repository, so the tests see each
    bundle as it ships, internal packages too, and a new bundle needs no edit here.
  -->
  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.install.skip>true</maven.install.skip>
  </properties>
  <dependencies>
    <!-- Only orders the build. -->
    <dependency>
      <groupId>org.tiepoint</groupId><artifactId>products</artifactId><version>${project.version}</version>
      <type>pom</type><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <testResources>
      <testResource><directory>test</directory><excludes><exclude>**/*.java</exclude></excludes></testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>class-path</id>
            <phase>generate-test-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <exportAntProperties>true</exportAntProperties>
              <target>
                <path id="bundles"><fileset dir="${root}/releng/products/target/repository/plugins"/></path>
                <pathconvert property="maven.test.additionalClasspath" refid="bundles" pathsep=","/>
                <pathconvert property="compile.path"><path refid="bundles"/><path refid="maven.test.classpath"/></pathconvert>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <proc>none</proc>
          <compilerArgs><arg>-classpath</arg><arg>${compile.path}</arg></compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>-Xmx3g -XX:+UseSerialGC -Dfile.encoding=UTF-8</argLine>
          <failIfNoTests>true</failIfNoTests>
          <forkedProcessTimeoutInSeconds>1800</forkedProcessTimeoutInSeconds>
          <systemPropertyVariables><tiepoint.root>${root}</tiepoint.root></systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <executions><execution><id>default-jar</id><phase>none</phase></execution></executions>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <!-- PMD runs here, once over all the source, because it needs the same class path. -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <dependencies>
              <dependency><groupId>net.sourceforge.pmd</groupId><artifactId>pmd-ant</artifactId><version>${pmd.version}</version></dependency>
              <dependency><groupId>net.sourceforge.pmd</groupId><artifactId>pmd-java</artifactId><version>${pmd.version}</version></dependency>
            </dependencies>
            <executions>
              <execution>
                <id>pmd</id>
                <phase>process-test-sources</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <java classname="org.apache.tools.ant.Main" classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
                      <arg value="-Droot=${root}"/>
                      <arg value="-f"/>
                      <arg value="${root}/releng/pmd-build.xml"/>
                    </java>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
