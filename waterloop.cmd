@echo off
rem Starts Waterloop from its source tree, and builds it first when the jars are missing or stale.
setlocal
set "WATERLOOP_ROOT=%~dp0"
set "JAR=%~dp0app\launcher\target\waterloop.jar"
set "WATERLOOP_STAMP=%~dp0app\launcher\target\built"

if not exist "%JAR%" goto build
if not exist "%WATERLOOP_STAMP%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:WATERLOOP_ROOT; $built = (Get-Item -LiteralPath $env:WATERLOOP_STAMP).LastWriteTime; $sources = @(Get-Item pom.xml, */pom.xml, app/*/pom.xml, README.md) + @(Get-Item */src/main, app/*/src/main, resources, docs | Get-ChildItem -Recurse); exit [int](@($sources | Where-Object { $_.LastWriteTime -gt $built }).Count -gt 0)"
if not errorlevel 1 goto start

:build
echo Building Waterloop... 1>&2
pushd "%WATERLOOP_ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip=true package 1>&2
if errorlevel 1 (popd & exit /b 2)
popd
echo built>"%WATERLOOP_STAMP%"

:start
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "OPTIONS=%~dp0app\launcher\src\main\jvm"
rem Without "call", so that the words are not expanded twice.
"%OPTIONS%\start.cmd" %*
