@echo off
rem A double click opens Torsio's page in the browser.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="
set "LAUNCHER=%~dp0bin\torsio.cmd"
if not exist "%LAUNCHER%" goto packed
if "%~1"=="" goto page

rem Windows ignores case, so "torsio select" typed in this folder comes here. Without "call" the
rem launcher takes this file's place, and the arguments are not expanded a second time.
"%LAUNCHER%" %*
exit /b %ERRORLEVEL%

:page
title Torsio
call "%LAUNCHER%" serve --open
set "STATUS=%ERRORLEVEL%"
rem The window would close over the reason for a failure. 130 is Ctrl+C.
if %STATUS% neq 0 if %STATUS% neq 130 pause
exit /b %STATUS%

rem Explorer runs a file from within an archive by unpacking that file alone.
:packed
echo Unpack the whole archive first: right-click it and choose "Extract All". 1>&2
echo Entpacken Sie zuerst das ganze Archiv: Rechtsklick, dann "Alle extrahieren". 1>&2
echo Estrarre prima tutto l'archivio: clic destro, poi "Estrai tutto". 1>&2
pause
exit /b 3
