<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.oxhugo</groupId>
  <artifactId>oxhugo</artifactId>
  <version>0.1.0</version>
  <name>oxhugo</name>
  <description>Exports Org files to Hugo content.</description>

  <licenses>
    <license><name>MIT</name></license>
  </licenses>

  <properties>
    <commonmark.version>0.24.0</commonmark.version>
    <picocli.version>4.7.7</picocli.version>
    <sources>${project.basedir}</sources>
    <!-- The unpacked installation: src/dist/build.xml lays it out. -->
    <install.directory>${project.build.directory}/oxhugo</install.directory>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.1</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>${picocli.version}</version></dependency>
    <dependency><groupId>org.tomlj</groupId><artifactId>tomlj</artifactId><version>2.2.0</version></dependency>
    <dependency><groupId>org.yaml</groupId><artifactId>snakeyaml</artifactId><version>2.7</version></dependency>
    <dependency><groupId>io.github.java-diff-utils</groupId><artifactId>java-diff-utils</artifactId><version>4.18</version></dependency>
    <dependency><groupId>de.undercouch</groupId><artifactId>citeproc-java</artifactId><version>3.5.2</version>
      <exclusions><exclusion><groupId>org.jbibtex</groupId><artifactId>jbibtex</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.citationstyles</groupId><artifactId>locales</artifactId><version>24.3</version><scope>runtime</scope></dependency>
    <dependency><groupId>com.github.albfernandez</groupId><artifactId>juniversalchardet</artifactId><version>2.5.2</version></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-footnotes</artifactId><version>${commonmark.version}</version></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-strikethrough</artifactId><version>${commonmark.version}</version></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>${commonmark.version}</version></dependency>
    <dependency><groupId>org.jsoup</groupId><artifactId>jsoup</artifactId><version>1.24.1</version></dependency>
    <dependency><groupId>com.drewnoakes</groupId><artifactId>metadata-extractor</artifactId><version>2.22.0</version><scope>test</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.13.4</version><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version><scope>test</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <finalName>oxhugo</finalName>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource>
        <directory>${sources}</directory>
        <includes><include>LICENSE</include></includes>
        <targetPath>META-INF</targetPath>
      </resource>
      <resource>
        <directory>src/dist</directory>
        <includes><include>THIRD-PARTY-NOTICES.txt</include></includes>
        <targetPath>META-INF</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <compilerArgs>
            <!-- Plain StringBuilder code: the default bootstraps method handles at start-up. -->
            <arg>-XDstringConcat=inline</arg>
            <!-- Without a class for each package-info.java, every build recompiles everything. -->
            <arg>-Xpkginfo:always</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <systemPropertyVariables>
            <!-- ArchUnit logs through SLF4J, which complains when nothing listens. -->
            <slf4j.internal.verbosity>ERROR</slf4j.internal.verbosity>
            <oxhugo.libraries>${bundled.jars}</oxhugo.libraries>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <outputDirectory>${install.directory}/lib</outputDirectory>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifest>
              <mainClass>dev.oxhugo.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <!-- A few of the 10,000 styles, unchanged: docs/reference/citations.md lists them. -->
            <id>citation-styles</id>
            <phase>generate-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem><groupId>org.citationstyles</groupId><artifactId>styles</artifactId><version>24.3</version></artifactItem>
              </artifactItems>
              <includes>apa.csl,chicago-author-date.csl,chicago-fullnote-bibliography.csl,chicago-note-bibliography.csl,harvard-cite-them-right.csl,ieee.csl,modern-language-association.csl,nature.csl,vancouver.csl</includes>
              <outputDirectory>${project.build.outputDirectory}/dev/oxhugo/cite/csl/styles</outputDirectory>
              <!-- Among the classes, so that the styles return whenever those are built afresh. -->
              <markersDirectory>${project.build.outputDirectory}/dev/oxhugo/cite/csl/styles</markersDirectory>
            </configuration>
          </execution>
          <execution>
            <!-- For the launcher and ThirdPartyNoticesTest. -->
            <id>list-libraries</id>
            <phase>process-test-classes</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputProperty>bundled.jars</outputProperty>
            </configuration>
          </execution>
          <execution>
            <id>install-libraries</id>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeArtifactIds>picocli</excludeArtifactIds>
              <outputDirectory>${install.directory}/lib</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>picocli-source</id>
            <phase>package</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>${picocli.version}</version>
                  <classifier>sources</classifier>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/dist/picocli</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <dependencies>
          <dependency><groupId>org.ow2.asm</groupId><artifactId>asm-commons</artifactId><version>9.9</version></dependency>
        </dependencies>
        <executions>
          <execution>
            <!-- Before the tests, so that they run the classes that ship. -->
            <id>lambdas</id>
            <phase>process-classes</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="tools" refid="maven.plugin.classpath"/>
                <ant antfile="src/dist/build.xml" target="lambdas"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>install</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target><ant antfile="src/dist/build.xml" target="install"/></target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The tar.gz, the zip and the single jar. -Dquick leaves them out. -->
    <profile>
      <id>archives</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>archives</id>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target><ant antfile="src/dist/build.xml" target="archives"/></target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-shade-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <goals><goal>shade</goal></goals>
                <configuration>
                  <outputFile>${project.build.directory}/oxhugo-${project.version}-all.jar</outputFile>
                  <createDependencyReducedPom>false</createDependencyReducedPom>
                  <extraJars><extraJar>${install.directory}/lib/oxhugo-start.jar</extraJar></extraJars>
                  <filters>
                    <filter>
                      <artifact>*:*</artifact>
                      <excludes>
                        <exclude>**/module-info.class</exclude>
                        <exclude>META-INF/*.SF</exclude>
                        <exclude>META-INF/*.RSA</exclude>
                        <!-- One library's would pass for the whole jar's. THIRD-PARTY-NOTICES.txt has them all. -->
                        <exclude>**/LICENSE.txt</exclude>
                        <exclude>META-INF/NOTICE.txt</exclude>
                      </excludes>
                    </filter>
                  </filters>
                  <transformers>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                      <mainClass>dev.oxhugo.start.Start</mainClass>
                      <manifestEntries><Class-Path/></manifestEntries>
                    </transformer>
                  </transformers>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- An archive with a Java runtime inside, for this kind of machine. -->
    <profile>
      <id>jlink</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>jlink</id>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target><ant antfile="src/dist/build.xml" target="jlink"/></target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- mvn -q -Plint test-compile checks; mvn -q -Plint spotless:apply formats. -->
    <profile>
      <id>lint</id>
      <properties>
        <!-- LoopOverCharArray: until Java has compiled a loop, an array is several times quicker than charAt. -->
        <errorprone>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -Xep:InlineMeSuggester:OFF -Xep:LoopOverCharArray:OFF</errorprone>
      </properties>
      <build>
        <!-- Classes that an ordinary build left behind would count as already checked. -->
        <directory>${project.basedir}/target/lint</directory>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes><include>src/**/*.java</include></includes>
                <googleJavaFormat><version>1.28.0</version></googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <failOnWarning>true</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xmaxwarns</arg><arg>1000</arg>
                <arg>-Xmaxerrs</arg><arg>1000</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <!-- The last release that runs on Java 17. -->
                <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                <!-- Later releases refuse JSpecify mode on the javac of early Java 17 updates. -->
                <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.12.10</version></path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:deprecation</arg>
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.oxhugo -XepOpt:NullAway:JSpecifyMode=true</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
