@echo off
rem Starts an installed Torsio on Windows. A path may hold brackets, so none is used within a block.
setlocal EnableExtensions DisableDelayedExpansion
rem An inherited variable of this name would hide the real status.
set "ERRORLEVEL="

rem An archive for the desk has a runtime of its own, and uses no other.
set "JAVA=%~dp0..\runtime\bin\java.exe"
if exist "%JAVA%" goto run

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
set "MAJOR=0"
for /f "tokens=2 delims=. " %%v in ('call "%JAVA%" --version 2^>nul') do (
  set "MAJOR=%%v"
  goto found
)
:found
set /a MAJOR=MAJOR
if %MAJOR% geq 17 goto run
echo torsio: Java 17 or later is needed and none was found; install it, or set JAVA_HOME to its folder. 1>&2
exit /b 3

:run
set "JAR=%~dp0..\lib\distribution-${project.version}.jar"
set "OPTIONS=-XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Djava.awt.headless=true -Dguice_bytecode_gen_option=DISABLED -Dguice_include_stack_traces=OFF"

rem Java exits with 1 when it cannot start, so Torsio tells "none suitable" by another status.
"%JAVA%" %OPTIONS% -Dtorsio.none-suitable=11 %JAVA_OPTS% -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
if %STATUS% equ 11 exit /b 1
if %STATUS% neq 1 exit /b %STATUS%
echo torsio: Java could not start or go on, for the reason above. Check it, JAVA_OPTS and JAVA_TOOL_OPTIONS. 1>&2
exit /b 3
