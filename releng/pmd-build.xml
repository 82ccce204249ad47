<!-- PMD reconfigures the logging of the JVM that it runs in, which would silence Maven. So it gets its own. -->
<project default="pmd">
  <target name="pmd">
    <taskdef name="pmd" classname="net.sourceforge.pmd.ant.PMDTask"/>
    <pmd rulesetfiles="${root}/releng/pmd.xml" encoding="UTF-8" noCache="true" threads="2"
        failOnRuleViolation="true" failOnError="true">
      <sourceLanguage name="java" version="17"/>
      <auxclasspath><fileset dir="${root}/releng/products/target/repository/plugins"/></auxclasspath>
      <formatter type="text" toConsole="true"/>
      <fileset dir="${root}" includes="bundles/*/src/**/*.java,dsl/*/src/**/*.java" excludes="*/*.tests/**"/>
    </pmd>
  </target>
</project>
