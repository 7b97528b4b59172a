<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the installation and packs it. Maven calls these targets and supplies the properties. -->
<project name="oxhugo-dist">
  <property name="dist" location="${sources}/src/dist"/>
  <property name="work" location="${project.build.directory}/dist"/>
  <property name="lib" location="${install.directory}/lib"/>
  <property name="release" value="oxhugo-${project.version}"/>

  <!-- picocli ships Java 5 class files, which a class-data archive leaves out or cannot verify in
       advance. Its unchanged source, compiled for Java 17, has no such limit. -->
  <target name="picocli">
    <mkdir dir="${work}/picocli-classes"/>
    <javac srcdir="${work}/picocli" includes="picocli/**" destdir="${work}/picocli-classes" release="17"
           encoding="UTF-8" debug="true" nowarn="true" includeantruntime="false">
      <compilerarg line="-XDstringConcat=inline -XDsuppressNotes -proc:none"/>
    </javac>
    <jar destfile="${lib}/picocli-${picocli.version}.jar" basedir="${work}/picocli-classes">
      <manifest><attribute name="Automatic-Module-Name" value="info.picocli"/></manifest>
    </jar>
  </target>

  <target name="lambdas">
    <mkdir dir="${work}/lambdas-classes"/>
    <javac srcdir="${dist}/lambdas" destdir="${work}/lambdas-classes" release="17" classpath="${tools}"
           includeantruntime="false"/>
    <java classname="dev.oxhugo.lambdas.CompileLambdas" classpath="${work}/lambdas-classes:${tools}" fork="true"
          failonerror="true">
      <arg file="${project.build.outputDirectory}"/>
    </java>
  </target>

  <target name="start">
    <mkdir dir="${work}/start-classes"/>
    <javac srcdir="${dist}/java" destdir="${work}/start-classes" release="8" includeantruntime="false">
      <compilerarg value="-Xlint:-options"/>
    </javac>
    <jar destfile="${lib}/oxhugo-start.jar" basedir="${work}/start-classes"/>
  </target>

  <!-- Only the jar is a module. With a descriptor among the classes, Maven would put the tests on the
       module path, and warn in every build that citeproc-java has none. -->
  <target name="module">
    <delete dir="${work}/module-classes"/>
    <mkdir dir="${work}/module-classes"/>
    <javac srcdir="${sources}/src/main/module" destdir="${work}/module-classes" release="17" sourcepath=""
           modulepath="${bundled.jars}" includeantruntime="false">
      <compilerarg value="--patch-module"/>
      <compilerarg value="dev.oxhugo=${project.build.outputDirectory}"/>
    </javac>
    <!-- Unlike Ant, the JDK's tool leaves the manifest first, where the boot class path looks for the version. -->
    <exec executable="${java.home}/bin/jar" dir="${work}/module-classes" failonerror="true">
      <arg line="--update --file"/>
      <arg file="${lib}/oxhugo.jar"/>
      <arg value="module-info.class"/>
    </exec>
  </target>

  <target name="install" depends="picocli,start,module">
    <copy todir="${install.directory}">
      <fileset dir="${dist}" includes="bin/* lib/* THIRD-PARTY-NOTICES.txt"/>
      <fileset dir="${sources}" includes="LICENSE README.md docs/**"/>
    </copy>
    <copy file="${sources}/src/main/emacs/oxhugo.el" todir="${install.directory}/share/emacs/site-lisp"/>
    <setpermissions mode="755" nonPosixMode="pass"><file file="${install.directory}/bin/oxhugo"/></setpermissions>
    <java classname="dev.oxhugo.cli.ShareFiles" classpath="${lib}/oxhugo.jar" fork="true" failonerror="true">
      <arg file="${install.directory}/share"/>
    </java>
    <!-- For the launcher, since the boot class path does not follow a jar's manifest. -->
    <pathconvert property="libraries" pathsep="&#10;">
      <path path="${bundled.jars}"/>
      <flattenmapper/>
    </pathconvert>
    <echo file="${lib}/libraries.txt" message="${libraries}&#10;"/>
    <!-- For BundledFiles. -->
    <copy todir="${lib}/unpacked">
      <fileset dir="${project.build.outputDirectory}" includes="**/*.tsv **/chicago-author-date.csl"/>
      <zipfileset src="${org.citationstyles:locales:jar}" includes="locales-en-US.xml"/>
    </copy>
    <!-- For the start-up cache, which then also has the classes that its training does not load. -->
    <pathconvert property="classes" pathsep="${line.separator}" dirsep="/">
      <fileset dir="${project.build.outputDirectory}" includes="**/*.class" excludes="**/package-info.class **/cite/csl/**"/>
      <globmapper from="${project.build.outputDirectory}/*.class" to="*" handledirsep="true"/>
    </pathconvert>
    <echo file="${lib}/classes.txt" message="${classes}${line.separator}"/>
    <!-- The launcher trains on this copy. -->
    <sync todir="${install.directory}/share/example-site">
      <fileset dir="${sources}/example-site" erroronmissingdir="false"
               excludes="content/** public/** resources/** static/ox-hugo/** .oxhugo/** .hugo_build.lock"/>
      <fileset dir="${sources}/example-site" erroronmissingdir="false" includes=".oxhugo/results/**"/>
    </sync>
  </target>

  <target name="archives">
    <tar destfile="${project.build.directory}/${release}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${install.directory}" prefix="${release}" excludes="bin/oxhugo"/>
      <tarfileset dir="${install.directory}" prefix="${release}" includes="bin/oxhugo" filemode="755"/>
    </tar>
    <zip destfile="${project.build.directory}/${release}.zip">
      <zipfileset dir="${install.directory}" prefix="${release}" excludes="bin/oxhugo"/>
      <zipfileset dir="${install.directory}" prefix="${release}" includes="bin/oxhugo" filemode="755"/>
    </zip>
  </target>

  <target name="runtime">
    <property name="runtime.jdk" location="${java.home}"/>
    <delete dir="${work}/runtime"/>
    <exec executable="${runtime.jdk}/bin/jlink" failonerror="true">
      <!-- Charsets are for old Org files, and locales for the order of a bibliography. .ci/steps/runtime holds
           the classes that name other modules, which oxhugo never loads. -->
      <arg line="--add-modules java.xml,jdk.charsets,jdk.localedata"/>
      <!-- The names of languages and zones in other languages than English: 19 MB. -->
      <arg value="--exclude-resources=regex:/jdk.localedata/.*/(LocaleNames|TimeZoneNames)_(?!en).*"/>
      <arg line="--no-header-files --no-man-pages --strip-java-debug-attributes --output"/>
      <arg file="${work}/runtime"/>
    </exec>
    <!-- Java's own class-data archive, for runs without the start-up cache. -->
    <exec executable="${work}/runtime/bin/java" failonerror="true">
      <arg line="-Xshare:dump -Xlog:disable"/>
    </exec>
  </target>

  <target name="jlink" depends="runtime,jlink-tar,jlink-zip"/>

  <target name="platform">
    <loadresource property="platform">
      <string value="${os.name}-${os.arch}"/>
      <filterchain><deletecharacters chars=" "/></filterchain>
    </loadresource>
    <condition property="windows"><os family="windows"/></condition>
  </target>

  <target name="jlink-tar" depends="platform" unless="windows">
    <tar destfile="${project.build.directory}/${release}-${platform}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${install.directory}" prefix="${release}" excludes="bin/*"/>
      <tarfileset dir="${install.directory}" prefix="${release}" includes="bin/oxhugo" filemode="755"/>
      <tarfileset dir="${work}/runtime" prefix="${release}/runtime" excludes="bin/* lib/jspawnhelper"/>
      <tarfileset dir="${work}/runtime" prefix="${release}/runtime" includes="bin/* lib/jspawnhelper" filemode="755"/>
    </tar>
  </target>

  <target name="jlink-zip" depends="platform" if="windows">
    <zip destfile="${project.build.directory}/${release}-${platform}.zip">
      <zipfileset dir="${install.directory}" prefix="${release}" excludes="bin/oxhugo"/>
      <zipfileset dir="${work}/runtime" prefix="${release}/runtime"/>
    </zip>
  </target>
</project>
