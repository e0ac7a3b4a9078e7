<!-- Each adapter brings its own logback.xml, and these tests see both. -->
<configuration>
  <root level="OFF"/>
</configuration>
