@echo off
rem The command line of an installed Waterloop. Waterloop.exe has no console to write to.
setlocal
set "JAVA=%~dp0..\runtime\bin\java.exe"
set "JAR=%~dp0..\app\waterloop.jar"
set "OPTIONS=%~dp0..\app\jvm"
rem Without "call", so that the words are not expanded twice.
"%OPTIONS%\start.cmd" %*
