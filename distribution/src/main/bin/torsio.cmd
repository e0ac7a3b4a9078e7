@echo off
rem Starts an installed Torsio on Windows.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

set "MAJOR=0"
for /f "tokens=2 delims=. " %%v in ('call "%JAVA%" --version 2^>nul') do (
  set "MAJOR=%%v"
  goto found
)
:found
set /a MAJOR=MAJOR
if %MAJOR% lss 17 (
  echo torsio: Java 17 or later is needed and none was found; install it, or set JAVA_HOME to its folder. 1>&2
  exit /b 3
)

for %%j in ("%~dp0..\lib\distribution-*.jar") do set "JAR=%%~fj"

rem Java exits with 1 when it cannot start, so Torsio tells "none suitable" by another status.
"%JAVA%" -XX:+DisplayVMOutputToStderr -Dtorsio.none-suitable=11 -Djava.awt.headless=true -Dguice_bytecode_gen_option=DISABLED %JAVA_OPTS% -jar "%JAR%" %*
if %ERRORLEVEL% equ 11 exit /b 1
if %ERRORLEVEL% equ 1 (
  echo torsio: Java could not start or go on, for the reason above. Check it, JAVA_OPTS and JAVA_TOOL_OPTIONS. 1>&2
  exit /b 3
)
exit /b %ERRORLEVEL%
