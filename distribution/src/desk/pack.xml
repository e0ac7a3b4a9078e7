<?xml version="1.0" encoding="UTF-8"?>
<!--
  Adds a trimmed runtime to the plain archive. Maven sets "jdk", whose modules are linked, and "work".
  The jlink is that of the JDK that runs Maven, so the other one may be for any platform.
-->
<project name="desk" default="pack" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="name" value="torsio-${project.version}"/>
  <property name="runtime" location="${work}/runtime"/>
  <property name="sources" location="${basedir}/src/desk"/>

  <target name="platform">
    <fail unless="plain.archive" message="An archive for the desk is made from the plain one, which -Dquick leaves out."/>
    <available property="has.release" file="${jdk}/release"/>
    <fail unless="has.release" message="${jdk} is no JDK: it has no file named release. Give the folder's full path."/>
    <loadproperties srcFile="${jdk}/release" prefix="release">
      <filterchain>
        <deletecharacters chars="&quot;"/>
      </filterchain>
    </loadproperties>
    <!-- Without jmods, jlink would silently link its own platform's modules. -->
    <available property="has.jmods" file="${jdk}/jmods/java.base.jmod"/>
    <fail message="${jdk} has no jmods folder. Use a full JDK.">
      <condition>
        <not>
          <or>
            <isset property="has.jmods"/>
            <equals arg1="${jdk}" arg2="${java.home}"/>
          </or>
        </not>
      </condition>
    </fail>
    <condition property="system" value="windows">
      <equals arg1="${release.OS_NAME}" arg2="Windows"/>
    </condition>
    <condition property="system" value="macos" else="linux">
      <equals arg1="${release.OS_NAME}" arg2="Darwin"/>
    </condition>
    <condition property="starter" value="Torsio.cmd" else="Torsio.sh">
      <equals arg1="${system}" arg2="windows"/>
    </condition>
    <property name="archive" location="${project.build.directory}/${name}-${system}-${release.OS_ARCH}.zip"/>
  </target>

  <target name="link" depends="platform">
    <delete dir="${work}"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg value="-J-XX:TieredStopAtLevel=1"/>
      <arg value="-J-XX:+UseSerialGC"/>
      <arg value="--module-path=${jdk}/jmods" if:set="has.jmods"/>
      <!-- All of Java SE, since a plug-in may use any of it; and the code pages of other people's CSV. -->
      <arg value="--add-modules=java.se,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.management,jdk.unsupported,jdk.zipfs"/>
      <arg value="--include-locales=en,de,it"/>
      <!-- Not compressed: the archive packs it better, and it starts faster. -->
      <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages"/>
      <arg value="--output=${runtime}"/>
    </exec>
    <copy todir="${runtime}">
      <fileset dir="${jdk}" includes="DISCLAIMER*,LICENSE*,NOTICE*"/>
    </copy>
    <copy file="${sources}/RUNTIME.txt" todir="${work}" encoding="UTF-8">
      <filterset>
        <propertyset>
          <propertyref prefix="release."/>
          <globmapper from="release.*" to="*"/>
        </propertyset>
      </filterset>
    </copy>
  </target>

  <target name="pack" depends="link">
    <property name="programs" value="bin/*,lib/jexec,lib/jspawnhelper"/>
    <delete file="${archive}"/>
    <zip destfile="${archive}" level="9" encoding="UTF-8" modificationtime="${project.build.outputTimestamp}">
      <zipfileset src="${plain.archive}"/>
      <zipfileset dir="${sources}" includes="${starter}" prefix="${name}" filemode="755"/>
      <zipfileset dir="${work}" includes="RUNTIME.txt" prefix="${name}/licences"/>
      <zipfileset dir="${runtime}" includes="${programs}" prefix="${name}/runtime" filemode="755"/>
      <zipfileset dir="${runtime}" excludes="${programs}" prefix="${name}/runtime"/>
    </zip>
    <!-- For the tests. -->
    <propertyfile file="${work}/packed.properties">
      <entry key="archive" value="${archive}"/>
      <entry key="jdk" value="${jdk}"/>
    </propertyfile>
  </target>
</project>
