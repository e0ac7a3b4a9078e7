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

set "ADAPTER=app-cli"
if "%~1"=="serve" set "ADAPTER=app-http"
for %%j in ("%~dp0..\lib\%ADAPTER%-*.jar") do set "JAR=%%~fj"

"%JAVA%" -Djava.awt.headless=true -Dguice_bytecode_gen_option=DISABLED %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
