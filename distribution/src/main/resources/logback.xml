<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %level %logger{0} %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="io.torsio" level="INFO"/>
  <logger name="io.torsio.request" level="${torsio.request-log:-INFO}"/>
  <!-- A damaged PDF is reported once, in the user's language. -->
  <logger name="org.apache" level="OFF"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
